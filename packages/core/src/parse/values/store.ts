// The one place that decides which source's value stands. Who wins is worked out from the offers whenever it is asked,
// so one that has lost wins again when its rival goes, and nothing is ever undone.
import type { Argument, ExclusiveGroup } from '../../model/definitions.js';
import { pushTo } from '../../model/plain-data.js';
import type { ArgumentModel } from '../../model/records.js';
import type { Given } from '../../model/value-api.js';

/** What one source has for one argument. */
export interface Offer {
  readonly argument: ArgumentModel;
  /** On the line, in answer to `resolveValue`, or through `values.supply`. */
  readonly way: 'typed' | 'heard' | 'supplied';
  readonly given: Given;
  readonly rank: number;
  /** Whether it counts as its exclusive group's choice. `--no-json` asks for no format. */
  readonly chooses: boolean;
  /** What a plugin gave. */
  readonly raw?: unknown;
  /** Set once it has been converted, which for a heard one is when it first wins. */
  converted?: { readonly value: unknown };
  /** For a typed value that grew from a default: that default, and each use since. */
  growth?: { readonly from: unknown; readonly uses: [ArgumentModel, unknown][] };
  /** For good, or for as long as another offer counts. */
  withdrawn?: true | Offer;
}

/** What only one offer can have: a key of the result, or an exclusive group. */
type Prize = string | ExclusiveGroup;

export class Offers {
  readonly #byArgument = new Map<Argument, Offer>();
  /** The strongest first. */
  readonly #byPrize = new Map<Prize | undefined, Offer[]>();
  /** For each argument, those that were withdrawn in its favour. */
  readonly #yielded = new Map<Argument, ArgumentModel[]>();

  all(): Offer[] {
    return [...this.#byArgument.values()];
  }

  /** The argument's offer, whether or not it counts. */
  of(argument: Argument): Offer | undefined {
    return this.#byArgument.get(argument);
  }

  /** Takes the place of the argument's earlier offer. Among equals the first that was heard wins, or else the latest. */
  add(offer: Offer): void {
    this.remove(offer.argument);
    this.#byArgument.set(offer.argument, offer);
    for (const prize of prizesOf(offer)) {
      const rivals = this.#rivals(prize);
      const place = rivals.findIndex(({ rank }) => rank < offer.rank || (rank === offer.rank && offer.way !== 'heard'));
      if (place < 0) pushTo(this.#byPrize, prize, offer);
      else rivals.splice(place, 0, offer);
    }
  }

  remove(argument: Argument): void {
    const offer = this.of(argument);
    if (!offer) return;
    this.#byArgument.delete(argument);
    for (const rivals of prizesOf(offer).map((prize) => this.#rivals(prize))) rivals.splice(rivals.indexOf(offer), 1);
  }

  /** With a `rival` from a higher source, only for as long as that one counts. */
  withdraw(argument: ArgumentModel, rival?: Argument): void {
    const [offer, other] = [this.of(argument), rival && this.of(rival)];
    if (!offer) return;
    offer.withdrawn = other && other.rank > offer.rank ? other : true;
    if (rival) pushTo(this.#yielded, rival, argument);
  }

  /** The offer that has a key or a group. With `before`, only among those that are stronger than that one. */
  winner(prize: Prize | undefined, before?: Offer): Offer | undefined {
    for (const offer of this.#rivals(prize)) {
      if (offer === before) break;
      if (this.counts(offer)) return offer;
    }
    return undefined;
  }

  /** It has lost nothing, except perhaps its key to another argument. That is enough for `required`. */
  stands(offer: Offer): boolean {
    return !this.isWithdrawn(offer) && !(offer.chooses && this.winner(offer.argument.exclusiveGroup, offer));
  }

  /** Whether the argument counts as given. What was typed does, even if a later word has taken its key. */
  counts(offer: Offer): boolean {
    return this.stands(offer) && (offer.way === 'typed' || !this.winner(offer.argument.dest, offer));
  }

  isWithdrawn({ withdrawn }: Offer): boolean {
    return typeof withdrawn === 'object'
      ? this.of(withdrawn.argument) === withdrawn && this.counts(withdrawn)
      : !!withdrawn;
  }

  /** These arguments, and all whose fate may have changed with theirs. */
  affectedBy(changed: Iterable<ArgumentModel>): Set<ArgumentModel> {
    const affected = new Set(changed);
    for (const argument of affected) {
      for (const rival of [...this.#rivals(argument.dest), ...this.#rivals(argument.exclusiveGroup)])
        affected.add(rival.argument);
      for (const loser of this.#yielded.get(argument) ?? []) affected.add(loser);
    }
    return affected;
  }

  #rivals(prize: Prize | undefined): Offer[] {
    return this.#byPrize.get(prize) ?? [];
  }
}

function prizesOf({ argument: { dest, exclusiveGroup }, chooses }: Offer): Prize[] {
  const prizes: Prize[] = dest === undefined ? [] : [dest];
  if (chooses && exclusiveGroup) prizes.push(exclusiveGroup);
  return prizes;
}
