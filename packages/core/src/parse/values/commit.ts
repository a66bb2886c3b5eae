import type { ArgumentModel } from '../../model/records.js';
import type { Steps } from '../../steps.js';
import { previewDefault } from './defaults.js';
import type { Offer } from './store.js';
import type { ParseState } from '../state.js';
import { valueOf } from './supply.js';

/** Brings the result in line with the offers, after those of some arguments have changed. */
export function* publish(state: ParseState, changed: Iterable<ArgumentModel>): Steps<void> {
  const { offers, values } = state;
  for (const argument of offers.affectedBy(changed)) {
    const winner = offers.winner(argument.dest);
    if (argument.dest === undefined) continue;
    if (!winner) {
      yield* previewDefault(state, argument.dest);
    } else if (values.origins.get(argument.dest)?.offer !== winner) {
      winner.converted ??= { value: yield* valueOf(state, winner) };
      values.take(winner);
    }
  }
}

/** Two offers of one priority cannot both choose for an exclusive group, unless a review has withdrawn one. */
export function refuseTies(state: ParseState): void {
  const { offers } = state;
  for (const offer of offers.all()) {
    const rival = offer.chooses && !offers.isWithdrawn(offer) && offers.winner(offer.argument.exclusiveGroup, offer);
    if (!rival || rival.rank !== offer.rank) continue;
    state.current = offer.argument.command;
    refuseRival(state, offer, rival);
  }
}

/** What is typed or supplied does not take an exclusive group from another member. */
export function refuseOtherChoice(state: ParseState, offer: Offer): void {
  const rival = offer.chooses ? state.offers.winner(offer.argument.exclusiveGroup) : undefined;
  if (rival && rival.argument !== offer.argument) refuseRival(state, offer, rival);
}

function refuseRival(state: ParseState, { argument, way, given }: Offer, rival: Offer): never {
  const origin = way === 'typed' ? undefined : (given.origin ?? given.source);
  const otherOrigin = rival.given.origin ?? (rival.way === 'heard' ? rival.given.source : undefined);
  state.fail({ code: 'conflict', argument, origin, candidates: [rival.argument.name], otherOrigin });
}
