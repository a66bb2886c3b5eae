import type { HookContext } from '@spargear/core';
import { Claims } from './claims.js';
import { type Fact, givenFacts, type Tie } from './facts.js';
import type { Rulebook } from './rulebook.js';
import type { Steps } from './steps.js';

/** Withdraws whatever conflicts with a higher source, until nothing does. Returns the survivors, and any tie among them. */
export function* settleConflicts(book: Rulebook, context: HookContext): Steps<{ given: Fact[]; tie: Tie | undefined }> {
  for (;;) {
    const given = givenFacts(book, context);
    const { losses, tie } = judge(book, given);
    if (losses.length === 0) return { given, tie };
    for (const { loser, winner } of losses) yield context.values.withdraw(loser.argument, winner.argument);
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
