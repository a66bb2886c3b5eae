import type { HookContext } from '@spargear/core';
import { Claims } from './conflict-index.js';
import { type Fact, givenFacts, type Tie } from './present.js';
import type { Rulebook } from './rule-set.js';
import type { Steps } from './steps.js';

/** Withdraws whatever conflicts with a higher source, until nothing does. Returns the survivors, and any tie among them. */
export function* settleConflicts(book: Rulebook, context: HookContext): Steps<{ given: Fact[]; tie: Tie | undefined }> {
  for (;;) {
    const given = givenFacts(book, context);
    const { losses, tie } = judge(book, given);
    for (const { loser, winner } of losses) yield context.values.withdraw(loser.argument, winner.argument);
    if (losses.length > 0) continue;
    yield* withdrawRunnersUp(book, given, context);
    return { given, tie };
  }
}

/** A setting behind its exclusive group's choice cannot be seen from here, but the core would refuse it as a tie. */
function* withdrawRunnersUp(book: Rulebook, given: readonly Fact[], { values }: HookContext): Steps<void> {
  const standing = new Claims(book, given);
  for (const { argument, off, priority } of given) {
    for (const member of (!off && argument.exclusiveGroup?.arguments) || []) {
      const winner = standing.conflictWith({ argument: member, off: false });
      if (winner && winner.priority > priority && !values.given(member)) yield values.withdraw(member, winner.argument);
    }
  }
}

/** Stops at the highest source that has losers: what they had beaten comes back, and may change all below. */
function judge(book: Rulebook, given: readonly Fact[]): { losses: { loser: Fact; winner: Fact }[]; tie?: Tie } {
  const standing = new Claims<Fact>(book);
  const losses: { loser: Fact; winner: Fact }[] = [];
  let tie: Tie | undefined;
  for (const fact of given) {
    if (losses[0] && fact.priority < losses[0].loser.priority) break;
    const rival = standing.conflictWith(fact);
    if (rival && rival.priority > fact.priority) {
      losses.push({ loser: fact, winner: rival });
    } else {
      if (rival) tie ??= { fact, rival };
      standing.add(fact);
    }
  }
  return tie ? { losses, tie } : { losses };
}
