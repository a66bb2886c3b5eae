// How help and generated docs state the rules.
import type { Argument, Note } from '@spargear/core';
import { textOf } from './clash.js';
import { checkRules } from './contradictions.js';
import { type Implication, rulesAt, type Target } from './rule.js';

export function notesOn(argument: Argument): Note[] {
  if (Object.keys(argument.pluginOptions).length === 0) return [];
  const rules = rulesAt(argument.command);
  const rule = rules.find((each) => each.argument === argument);
  if (!rule) return [];
  checkRules(rules);
  return [
    ...noteOf('requires', rule.requires, ({ flag }) => flag),
    ...noteOf('conflicts with', rule.conflicts, ({ flag }) => flag),
    ...noteOf('implies', rule.implies, asTyped),
  ];
}

function noteOf<Each extends Target>(label: string, targets: readonly Each[], show: (target: Each) => string): Note[] {
  const shown = targets.filter(({ argument }) => !argument.hidden);
  return shown.length > 0 ? [{ label, text: shown.map(show).join(', ') }] : [];
}

function asTyped({ argument, flag, value, off }: Implication): string {
  if (off) return argument.negativeFlags[0] ?? `${flag}=${textOf(value)}`;
  return argument.secret || (value === true && argument.nargs === 0) ? flag : `${flag} ${textOf(value)}`;
}
