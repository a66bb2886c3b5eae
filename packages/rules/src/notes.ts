// How help and generated docs state the rules.
import type { Argument, HookContext, Note } from '@spargear/core';
import { checkedRulebook } from './validate.js';
import type { Target } from './arg-ref.js';
import { asTyped, hasRule, isSetting } from './rule.js';

export function notesOn(argument: Argument, context: HookContext): Note[] {
  if (!hasRule(argument)) return [];
  const rule = checkedRulebook(context, argument.command).ruleFor({ argument, off: false })!;
  return [
    ...noteOf('required unless', rule.requiredUnless, ' or '),
    ...noteOf('requires', rule.requires),
    ...noteOf('conflicts with', rule.conflicts),
    ...noteOf('implies', rule.implies),
  ];
}

function noteOf(label: string, targets: readonly Target[], separator = ', '): Note[] {
  const shown = targets.filter(({ argument }) => !argument.hidden);
  const text = shown.map((target) => (isSetting(target) ? asTyped(target) : target.flag)).join(separator);
  return text ? [{ label, text }] : [];
}
