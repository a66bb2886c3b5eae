// The plugin's hooks, and the order in which the three kinds of rule are applied to a parse.
import { type HookContext, type OptionRules, type Plugin, runMaybeAsync, type Steps } from '@spargear/core';
import { resolveConflicts, throwConflictError, withoutConflicting } from './conflicts.js';
import { notesFor } from './format.js';
import { findImplied, supplyImplied } from './implications.js';
import { conflicts, implies, requiredUnless, requires, type RuleArgumentOptions } from './options.js';
import { applyRequirements, explainMissing } from './requirements.js';
import type { RuleSet } from './rule-set.js';
import { validatedRules } from './validate.js';

/**
 * Tells the compiler that every argument can have the options of `rules()`. Use it to annotate the parser that a command
 * in another file receives.
 * @example
 * ```ts
 * const build = (command: ArgumentParser<object, RuleOptions>) =>
 *   command.addOptional('--cert', { requires: '--key' }).addOptional('--key');
 * ```
 */
export type RuleOptions = OptionRules<RuleArgumentOptions>;

/**
 * A plugin that checks options against each other. After `use(rules())`, an argument can say that it `requires`,
 * `conflicts` with or `implies` other arguments, or that it is `requiredUnless` another one is given.
 * Breaking a rule is a usage error, and help lists each argument's rules.
 * @example
 * ```ts
 * parser
 *   .use(rules())
 *   .addOptional('--cert', { requires: '--key' })
 *   .addOptional('--key')
 *   .addFlag('--plain', { conflicts: '--cert' });
 * ```
 */
export function rules(): Plugin<object, RuleOptions> {
  return {
    name: 'rules',
    argumentOptions: [requires, requiredUnless, conflicts, implies],
    reviewValues(_, context) {
      const ruleSet = validatedRules(context);
      return ruleSet.all.length > 0 ? runMaybeAsync(applyRules(ruleSet, context)) : undefined;
    },
    resolveMissing: explainMissing,
    argumentNotes: notesFor,
    beforeComplete: withoutConflicting,
  };
}

/** Applies the rules to the values of a parse. The core calls it again each time that those values have changed. */
function* applyRules(ruleSet: RuleSet, context: HookContext): Steps<void> {
  const { present, conflict: directConflict } = yield* resolveConflicts(ruleSet, context);
  const { implied, conflict: impliedConflict } = findImplied(ruleSet, present);
  // Supply before reporting any conflict: an implied `--config` can replace the file whose settings conflict.
  yield* supplyImplied(ruleSet, implied, context);
  const conflict = directConflict ?? impliedConflict;
  if (conflict) throwConflictError(conflict, context);
  yield* applyRequirements(ruleSet, [...present, ...implied], context);
}
