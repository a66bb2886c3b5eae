// Applies the `implies` rules: works out which values follow from what the user gave, and supplies them to the parse.
import { awaitStep, type HookContext, type Steps, toEnglish } from '@spargear/core';
import { nameOf } from './arg-ref.js';
import { ConflictIndex } from './conflict-index.js';
import type { Conflict } from './conflicts.js';
import { MESSAGES } from './messages.js';
import { IMPLIED, type PresentArg } from './present.js';
import type { ValuedTarget } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** An argument whose value a rule implies. It has the priority of its `root`. */
interface ImpliedArg extends PresentArg, ValuedTarget {
  /** The argument that the user gave, which starts the chain of implications. */
  readonly root: PresentArg;
}

/**
 * Follows the implications of each present argument to their end, highest priority first. An implication is skipped
 * if it conflicts with anything that the user gave, or with an earlier implication. If that earlier one has the same
 * priority, the user has asked for two incompatible things, and the first such pair is returned as `conflict`.
 */
export function findImplied(
  rules: RuleSet,
  present: readonly PresentArg[],
): { implied: ImpliedArg[]; conflict: Conflict | undefined } {
  const byUser = new ConflictIndex(rules, present);
  const byRules = new ConflictIndex<ImpliedArg>(rules);
  const implied: ImpliedArg[] = [];
  let conflict: Conflict | undefined;
  for (const root of present) {
    const queue = [...(rules.ruleFor(root)?.implies ?? [])];
    if (queue.length === 0) continue;
    const source = { priority: root.priority, ...originThrough(root), root };
    for (const target of queue) {
      if (byUser.get(target.argument) || byUser.allConflicts(target).length > 0) continue;
      const earlier = byRules.allConflicts(target);
      if (earlier[0] && earlier.every(({ priority }) => priority === root.priority))
        conflict ??= { subject: root, other: earlier[0].root, disputed: target.argument };
      if (earlier[0] || byRules.get(target.argument)) continue;
      const added = { ...target, ...source };
      implied.push(added);
      byRules.add(added);
      for (const next of rules.ruleFor(added)?.implies ?? []) queue.push(next);
    }
  }
  return { implied, conflict };
}

/** The origin of a value that `root` implies: `--cert`, or `--cert, from environment variable APP_CERT`. */
function originThrough(root: PresentArg): Pick<PresentArg, 'origin' | 'originMessage'> {
  const [argument, origin] = [nameOf(root), root.originMessage ?? root.origin];
  if (!origin) return { origin: argument, originMessage: undefined };
  const originMessage = { text: MESSAGES.impliedFrom, values: { argument, origin } };
  return { origin: toEnglish(originMessage), originMessage };
}

/**
 * Makes `implied` the parse's only implied values. The rules run again whenever the values change, so this first
 * withdraws what an earlier run implied and this one does not. Values that stay are not converted again.
 */
export function* supplyImplied(rules: RuleSet, implied: readonly ImpliedArg[], { values }: HookContext): Steps<void> {
  const origins = new Map(implied.map(({ argument, origin }) => [argument, origin]));
  // Withdrawing one outdated value can uncover another for the same dest, so this repeats.
  for (;;) {
    const outdated = rules.arguments.filter((argument) => {
      const given = values.given(argument);
      return given?.source === IMPLIED && given.origin !== origins.get(argument);
    });
    if (outdated.length === 0) break;
    for (const argument of outdated) yield* awaitStep(values.withdraw(argument));
  }
  for (const { argument, value, origin, originMessage } of implied) {
    if (values.given(argument)?.source === IMPLIED) continue;
    // The lowest priority, so that a value which any source gives later still overrides this one.
    yield* awaitStep(values.supply(argument, { value, source: IMPLIED, origin, originMessage, priority: -Infinity }));
  }
}
