import type { ParseState } from '../state.js';
import { originOf, type SourcedValue } from './store.js';

/** Two offers of one priority cannot both choose for an exclusive group, unless a review has withdrawn one. */
export function validateNoTies(state: ParseState): void {
  const { store } = state;
  for (const sourced of store.all()) {
    const competitor =
      sourced.selectsGroup && !store.isWithdrawn(sourced) && store.winner(sourced.argument.exclusiveGroup, sourced);
    if (!competitor || competitor.effectivePriority !== sourced.effectivePriority) continue;
    state.current = sourced.argument.command;
    throwConflict(state, sourced, competitor);
  }
}

/** What is typed or supplied does not take an exclusive group from another member. */
export function validateExclusiveGroup(state: ParseState, sourced: SourcedValue): void {
  const competitor = sourced.selectsGroup ? state.store.winner(sourced.argument.exclusiveGroup) : undefined;
  if (competitor && competitor.argument !== sourced.argument) throwConflict(state, sourced, competitor);
}

function throwConflict(state: ParseState, { argument, via, given }: SourcedValue, competitor: SourcedValue): never {
  const origin = via === 'argv' ? undefined : originOf(given);
  const otherOrigin =
    competitor.given.origin !== undefined || competitor.via === 'resolveValue' ? originOf(competitor.given) : undefined;
  state.fail({ code: 'conflict', argument, origin, candidates: [competitor.argument.name], otherOrigin });
}
