// Writes arguments and rules as text, for error messages and for the notes in help, such as `(requires: --key)`.
import type { Argument, HookContext, Message, Note } from '@spargear/core';
import { nameOf, type Target } from './arg-ref.js';
import { MESSAGES } from './messages.js';
import type { PresentArg } from './present.js';
import { acceptedValues, formatValue, hasRule, isValued, type ValuedTarget } from './rule.js';
import { validatedRules } from './validate.js';

/** Finished text, or a message that is translated when it is printed. */
type Text = string | Message;

/** The `argumentNotes` hook: one note for each kind of rule that the argument has. Hidden arguments are left out. */
export function notesFor(argument: Argument, context: HookContext): Note[] {
  if (!hasRule(argument)) return [];
  const rule = validatedRules(context, argument.command).ruleFor({ argument, off: false })!;

  function note(label: string, targets: readonly Target[], join: (items: Text[]) => Text): Note[] {
    const visible = targets.filter((target) => !target.argument.hidden);
    if (visible.length === 0) return [];
    const text = join(visible.map((target) => (isValued(target) ? flagWithValue(target) : target.flag)));
    if (typeof text === 'string') return [{ label, text }];
    return [{ label, text: context.translate(text.text, text.values), textMessage: text }];
  }

  return [
    ...note(MESSAGES.requiredUnlessLabel, rule.requiredUnless, anyOf),
    ...note(MESSAGES.requiresLabel, rule.requires, allOf),
    ...note(MESSAGES.conflictsLabel, rule.conflicts, allOf),
    ...note(MESSAGES.impliesLabel, rule.implies, allOf),
  ];
}

/** `--cert`, or `--cert (from environment variable APP_CERT)` if it is not on the command line. */
export function nameWithOrigin(present: PresentArg): Text {
  const [argument, origin] = [nameOf(present), present.originMessage ?? present.origin];
  return origin ? { text: MESSAGES.argumentFrom, values: { argument, origin } } : argument;
}

/** A rule's flag and value as a user would type them: `--format csv or tsv`. A secret's value is left out. */
export function flagWithValue(target: ValuedTarget): Text {
  const { argument, flag, value, off } = target;
  if (off) return argument.negativeFlags[0] ?? `${flag}=${formatValue(value)}`;
  if (argument.secret || (value === true && argument.nargs === 0)) return flag;
  const [first = '', ...others] = acceptedValues(target).map(formatValue);
  return anyOf([`${flag} ${first}`, ...others]);
}

/** `a or b or c`. */
export function anyOf(items: readonly Text[]): Text {
  return items.reduce((first, second) => ({ text: MESSAGES.or, values: { first, second } }));
}

/** `a, b, c`. */
export function allOf(items: readonly Text[]): Text {
  if (items.every((item) => typeof item === 'string')) return items.join(', ');
  return items.reduce((first, second) => ({ text: '{first}, {second}', values: { first, second } }));
}
