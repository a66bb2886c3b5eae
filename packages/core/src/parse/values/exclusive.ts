// Reports two members of a mutually exclusive group that were both given.
import type { ParseState } from '../state.js';
import { originOf, type SourcedValue } from './store.js';

/** Throws if two sources of equal priority each select a member of one group. A higher priority just wins. */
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

/** Throws if a typed or supplied value selects a group that another member has selected already. */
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
