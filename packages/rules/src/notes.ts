// How help and generated docs state the rules.
import type { Argument, HookContext, Note } from '@spargear/core';
import { checkedRulebook } from './contradictions.js';
import type { Target } from './names.js';
import { hasRule, type Setting, textOf } from './rule.js';

export function notesOn(argument: Argument, context: HookContext): Note[] {
  if (!hasRule(argument)) return [];
  const rule = checkedRulebook(context, argument.command).ruleFor({ argument, off: false })!;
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

function asTyped({ argument, flag, value, off }: Setting): string {
  if (off) return argument.negativeFlags[0] ?? `${flag}=${textOf(value)}`;
  return argument.secret || (value === true && argument.nargs === 0) ? flag : `${flag} ${textOf(value)}`;
}
