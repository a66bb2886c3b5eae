import type { ParseState } from '../state.js';
import { originOf, type SourcedValue } from './store.js';

/** Two offers of one priority cannot both choose for an exclusive group, unless a review has withdrawn one. */
export function validateNoTies(state: ParseState): void {
  const { store } = state;
  for (const sourced of store.all()) {
    const rival =
      sourced.selectsGroup && !store.isWithdrawn(sourced) && store.winner(sourced.argument.exclusiveGroup, sourced);
    if (!rival || rival.rank !== sourced.rank) continue;
    state.current = sourced.argument.command;
    throwConflict(state, sourced, rival);
  }
}

/** What is typed or supplied does not take an exclusive group from another member. */
export function validateExclusiveGroup(state: ParseState, sourced: SourcedValue): void {
  const rival = sourced.selectsGroup ? state.store.winner(sourced.argument.exclusiveGroup) : undefined;
  if (rival && rival.argument !== sourced.argument) throwConflict(state, sourced, rival);
}

function throwConflict(state: ParseState, { argument, via, given }: SourcedValue, rival: SourcedValue): never {
  const origin = via === 'argv' ? undefined : originOf(given);
  const otherOrigin =
    rival.given.origin !== undefined || rival.via === 'resolveValue' ? originOf(rival.given) : undefined;
  state.fail({ code: 'conflict', argument, origin, candidates: [rival.argument.name], otherOrigin });
}
