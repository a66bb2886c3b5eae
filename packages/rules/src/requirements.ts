// Applies the `requires` and `requiredUnless` rules, in two stages.
// First `applyRequirements` marks each missing argument as required in the core, without failing, so that a plugin
// such as `prompt` can still supply it. If it stays missing, `explainMissing` fails with the rule that required it.
import type { Argument, ExclusiveGroup, HookContext, Steps } from '@spargear/core';
import { nameOf, type Target } from './arg-ref.js';
import { ConflictIndex } from './conflict-index.js';
import { allOf, anyOf, flagWithValue, nameWithOrigin } from './format.js';
import { MESSAGES } from './messages.js';
import type { PresentArg } from './present.js';
import { hasRequiredValue } from './required-value.js';
import { isValued, type Rule } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** `owner` is present and requires `target`, which is absent or has another value. */
interface UnmetRequires {
  readonly owner: PresentArg;
  readonly target: Target;
}

/** The rules that the values of a parse do not satisfy yet. */
interface Unmet {
  readonly requires: readonly UnmetRequires[];
  /** The rules whose argument is required because none of its `requiredUnless` alternatives is present. */
  readonly requiredUnless: readonly Rule[];
}

const NONE: Unmet = { requires: [], requiredUnless: [] };

/** For each parse, what the latest run of `applyRequirements` found. */
const unmetByParse = new WeakMap<HookContext, Unmet>();

/** Marks as required the arguments that the rules ask for. `present` includes implied arguments. */
export function* applyRequirements(rules: RuleSet, present: readonly PresentArg[], context: HookContext): Steps<void> {
  const index = new ConflictIndex(rules, present);
  const isPresent = ({ argument, off }: Target): boolean => index.get(argument)?.off === off;

  const requires: UnmetRequires[] = [];
  for (const owner of present) {
    for (const target of rules.ruleFor(owner)?.requires ?? []) {
      const isMet = isValued(target) ? yield* hasRequiredValue(target, owner.argument, context) : isPresent(target);
      if (!isMet) requires.push({ owner, target });
    }
  }
  for (const { owner, target } of requires) {
    // The target has the wrong value, or another argument has its dest or exclusive group. No plugin could supply it
    // then, and the core might not count it as missing, so the error cannot wait for the second stage.
    const blocker = index.get(target.argument) ?? index.slotConflicts(target)[0];
    if (blocker) throwRequiresError(owner, requires, context, blocker);
  }
  const requiredUnless = rules.all.filter(
    (rule) => rule.requiredUnless.length > 0 && !rule.requiredUnless.some(isPresent),
  );

  // The rules run again whenever the values change, so first undo what the previous run marked.
  for (const argument of argumentsRequiredBy(unmetByParse.get(context) ?? NONE))
    context.values.setRequired(argument, argument.required);
  const unmet = { requires, requiredUnless };
  unmetByParse.set(context, unmet);
  for (const argument of argumentsRequiredBy(unmet)) context.values.setRequired(argument, true);
}

function argumentsRequiredBy({ requires, requiredUnless }: Unmet): Argument[] {
  return [...requires.map(({ target }) => target.argument), ...requiredUnless.map(({ argument }) => argument)];
}

/**
 * The `resolveMissing` hook. If a rule is why an argument is missing, it fails with an error that states the rule.
 * Otherwise it returns, and the core reports the missing arguments in its own words.
 */
export function explainMissing(missing: readonly (Argument | ExclusiveGroup)[], context: HookContext): void {
  const { requires, requiredUnless } = unmetByParse.get(context) ?? NONE;
  if (requires[0]) throwRequiresError(requires[0].owner, requires, context);

  const isMissing = new Set(missing);
  const rule = requiredUnless.find(({ argument }) => isMissing.has(argument));
  const alternatives = rule?.requiredUnless.filter(({ argument }) => !argument.hidden).map(nameOf) ?? [];
  if (!rule || alternatives.length === 0) return;
  const { name } = rule.argument;
  context.fail(MESSAGES.requiredUnless, {
    values: { argument: name, alternatives: anyOf(alternatives) },
    code: 'missing-required',
    argument: name,
    candidates: [name],
  });
}

/**
 * Ends the parse with a usage error that lists all that `owner` requires and lacks. If `blocker`, the argument that
 * is in the way, is not on the command line, the error says where it was set, since the user cannot see it.
 */
function throwRequiresError(
  owner: PresentArg,
  unmet: readonly UnmetRequires[],
  { fail }: HookContext,
  blocker?: PresentArg,
): never {
  const targets = unmet.filter((each) => each.owner === owner).map(({ target }) => target);
  const required = allOf(targets.map((target) => (isValued(target) ? flagWithValue(target) : nameOf(target))));
  const origin = blocker?.originMessage ?? blocker?.origin;
  return fail(origin ? MESSAGES.requiresButOverridden : MESSAGES.requires, {
    values: { argument: nameWithOrigin(owner), required, ...(origin && { origin }) },
    code: 'missing-required',
    argument: nameOf(owner),
    origin: owner.origin,
    candidates: targets.map(nameOf),
    otherOrigin: blocker?.origin,
  });
}
