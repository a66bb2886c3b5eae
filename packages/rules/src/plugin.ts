import type { OptionRule, Plugin } from '@spargear/core';
import { withoutConflicts } from './complete.js';
import { checkedRulebook } from './validate.js';
import { enforce } from './enforce.js';
import { explainMissing } from './requirements.js';
import { notesOn } from './notes.js';
import { conflicts, type Flags, implies, requiredUnless, type Requirements, requires, type Values } from './options.js';
import { runSteps } from './steps.js';

/** The options that `rules()` adds to every adder. */
export type RuleOptions =
  | OptionRule<'requires', Requirements>
  | OptionRule<'requiredUnless', Flags>
  | OptionRule<'conflicts', Flags>
  | OptionRule<'implies', Values>;

/**
 * Lets an argument state that it `requires`, `conflicts` with or `implies` others, or is `requiredUnless` one is given.
 * @example parser.use(rules()).addOptional('--cert', { requires: '--key' }).addOptional('--key')
 */
export function rules(): Plugin<object, RuleOptions> {
  return {
    name: 'rules',
    argumentOptions: [requires, requiredUnless, conflicts, implies],
    reviewValues(_, context) {
      const book = checkedRulebook(context);
      return book.rules.length > 0 ? runSteps(enforce(book, context)) : undefined;
    },
    resolveMissing: explainMissing,
    argumentNotes: notesOn,
    beforeComplete: withoutConflicts,
  };
}
