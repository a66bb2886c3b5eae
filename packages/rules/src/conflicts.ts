// Applies the `conflicts` rules. Of two conflicting arguments, the one from the lower source is withdrawn, so that a
// flag on the command line overrides a config file. Two from sources of the same priority are a usage error.
import { type Argument, awaitStep, type CompletionRequest, type HookContext, type Steps } from '@spargear/core';
import { nameOf } from './arg-ref.js';
import { ConflictIndex } from './conflict-index.js';
import { nameWithOrigin } from './format.js';
import { MESSAGES } from './messages.js';
import { type PresentArg, presentArgs } from './present.js';
import { RuleSet } from './rule-set.js';

/** Two arguments that cannot both be given, and whose sources have the same priority, so that neither wins. */
export interface Conflict {
  readonly subject: PresentArg;
  readonly other: PresentArg;
  /** Set if they conflict because they imply different values for this argument. */
  readonly disputed?: Argument;
}

/** An argument that conflicts with one from a higher source. */
interface Override {
  readonly loser: PresentArg;
  readonly winner: PresentArg;
}

/**
 * Withdraws every argument that conflicts with one from a higher source. Returns the arguments that remain, and the
 * first conflict among them, if there is one.
 */
export function* resolveConflicts(
  rules: RuleSet,
  context: HookContext,
): Steps<{ present: PresentArg[]; conflict: Conflict | undefined }> {
  // Withdrawing a value can uncover one that it had overridden, which has conflicts of its own. So this repeats.
  for (;;) {
    const present = presentArgs(rules, context);
    const { overrides, conflict } = findOverrides(rules, present);
    if (overrides.length === 0) {
      yield* withdrawShadowed(rules, present, context);
      return { present, conflict };
    }
    for (const { loser, winner } of overrides)
      yield* awaitStep(context.values.withdraw(loser.argument, winner.argument));
  }
}

/**
 * Goes through `present`, which is sorted by priority, and compares each argument with those before it. It stops after
 * the first priority at which any argument is overridden: withdrawing those may change the result for all lower ones.
 */
function findOverrides(
  rules: RuleSet,
  present: readonly PresentArg[],
): { overrides: Override[]; conflict: Conflict | undefined } {
  const kept = new ConflictIndex<PresentArg>(rules);
  const overrides: Override[] = [];
  let conflict: Conflict | undefined;
  for (const subject of present) {
    if (overrides[0] && subject.priority < overrides[0].loser.priority) break;
    const other = kept.ruleConflict(subject);
    if (other && other.priority > subject.priority) {
      overrides.push({ loser: subject, winner: other });
    } else {
      if (other) conflict ??= { subject, other };
      kept.add(subject);
    }
  }
  return { overrides, conflict };
}

/**
 * Withdraws the overridden members of exclusive groups, which `presentArgs` cannot list: the core reports only one
 * member of a group as given. If a config file sets both `json` and `yaml`, and the command line conflicts with
 * `yaml`, then `yaml` has to be withdrawn too, or the core would report a conflict within the group.
 */
function* withdrawShadowed(rules: RuleSet, present: readonly PresentArg[], { values }: HookContext): Steps<void> {
  const index = new ConflictIndex(rules, present);
  for (const { argument, off, priority } of present) {
    if (off) continue;
    for (const member of argument.exclusiveGroup?.arguments ?? []) {
      const winner = index.ruleConflict({ argument: member, off: false });
      if (winner && winner.priority > priority && !values.given(member))
        yield* awaitStep(values.withdraw(member, winner.argument));
    }
  }
}

/** Ends the parse with a usage error that names both arguments, and where each came from. */
export function throwConflictError({ subject, other, disputed }: Conflict, { fail }: HookContext): never {
  return fail(disputed ? MESSAGES.impliedConflict : MESSAGES.conflict, {
    values: {
      argument: nameWithOrigin(subject),
      other: nameWithOrigin(other),
      ...(disputed && { disputed: disputed.name }),
    },
    code: 'conflict',
    argument: nameOf(subject),
    origin: subject.origin,
    candidates: [nameOf(other)],
    otherOrigin: other.origin,
  });
}

/** The `beforeComplete` hook: keeps tab completion from offering what conflicts with the command line so far. */
export function withoutConflicting(request: CompletionRequest, context: HookContext): CompletionRequest {
  const rules = new RuleSet(context.parser);
  const typed = new ConflictIndex(rules, presentArgs(rules, context));
  const flags = [...request.flags].filter(
    ([flag, argument]) => !typed.ruleConflict({ argument, off: argument.negativeFlags.includes(flag) }),
  );
  const { argument } = request;
  const isExcludedPositional = argument?.flags.length === 0 && typed.ruleConflict({ argument, off: false });
  return { ...request, flags: new Map(flags), argument: isExcludedPositional ? undefined : argument };
}
