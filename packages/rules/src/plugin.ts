import type { OptionRule, Plugin } from '@spargear/core';
import { withoutConflicts } from './complete.js';
import { checkRules } from './contradictions.js';
import { enforce, explainMissing } from './enforce.js';
import { notesOn } from './notes.js';
import { conflicts, type ImpliedValue, implies, requires } from './options.js';
import { rulesAt } from './rule.js';

/** The options that `rules()` adds to every adder. */
export type RuleOptions =
  | OptionRule<'requires', string | readonly string[]>
  | OptionRule<'conflicts', string | readonly string[]>
  | OptionRule<'implies', Readonly<Record<string, ImpliedValue>>>;

/**
 * Lets an argument state that it `requires`, `conflicts` with or `implies` others.
 * @example parser.use(rules()).addOptional('--cert', { requires: '--key' }).addOptional('--key')
 */
export function rules(): Plugin<object, RuleOptions> {
  return {
    name: 'rules',
    argumentOptions: [requires, conflicts, implies],
    reviewValues(values, context) {
      // A rule may name an argument that is added after it, so only a parse can check it.
      const all = rulesAt(context.parser);
      checkRules(all);
      return all.some(({ argument }) => values.given(argument)) ? enforce(all, context) : undefined;
    },
    resolveMissing: (_, context) => explainMissing(context),
    argumentNotes: notesOn,
    beforeComplete: withoutConflicts,
  };
}
