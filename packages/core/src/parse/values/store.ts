// The one place that decides which source's value stands. Who wins is worked out from the offers whenever it is asked,
// so one that has lost wins again when its rival goes, and nothing is ever undone.
import type { Argument, ExclusiveGroup } from '../../model/definitions.js';
import type { Wording } from '../../model/error-info.js';
import { pushTo } from '../../model/plain-data.js';
import type { ArgumentModel } from '../../model/records.js';
import type { Given, ResolvedValue } from '../../model/value-api.js';

/** What one source has for one argument. */
export interface SourcedValue {
  readonly argument: ArgumentModel;
  /** On the line, in answer to `resolveValue`, or through `values.supply`. */
  readonly via: 'argv' | 'resolveValue' | 'supply';
  readonly given: Given;
  readonly effectivePriority: number;
  /** Whether it counts as its exclusive group's choice. `--no-json` asks for no format. */
  readonly selectsGroup: boolean;
  /** What a plugin gave. */
  readonly raw?: unknown;
  /** Set once it has been converted, which for a heard one is when it first wins. */
  converted?: { readonly value: unknown };
  /** For a typed value that grew from a default: that default, and each use since. */
  accumulation?: { readonly from: unknown; readonly uses: [ArgumentModel, unknown][] };
  /** For good, or for as long as another offer counts. */
  withdrawn?: true | SourcedValue;
}

/** What only one offer can have: a key of the result, or an exclusive group. */
type Target = string | ExclusiveGroup;

export class ValueStore {
  readonly #byArgument = new Map<Argument, SourcedValue>();
  /** The strongest first. */
  readonly #byTarget = new Map<Target | undefined, SourcedValue[]>();
  /** For each argument, those that were withdrawn in its favour. */
  readonly #overriddenBy = new Map<Argument, ArgumentModel[]>();

  all(): SourcedValue[] {
    return [...this.#byArgument.values()];
  }

  /** The argument's offer, whether or not it counts. */
  of(argument: Argument): SourcedValue | undefined {
    return this.#byArgument.get(argument);
  }

  /** Takes the place of the argument's earlier offer. Among equals the first that was heard wins, or else the latest. */
  add(sourced: SourcedValue): void {
    this.remove(sourced.argument);
    this.#byArgument.set(sourced.argument, sourced);
    for (const target of targetsOf(sourced)) {
      const competitors = this.#competitors(target);
      const place = competitors.findIndex(
        ({ effectivePriority }) =>
          effectivePriority < sourced.effectivePriority ||
          (effectivePriority === sourced.effectivePriority && sourced.via !== 'resolveValue'),
      );
      if (place < 0) pushTo(this.#byTarget, target, sourced);
      else competitors.splice(place, 0, sourced);
    }
  }

  remove(argument: Argument): void {
    const sourced = this.of(argument);
    if (!sourced) return;
    this.#byArgument.delete(argument);
    for (const competitors of targetsOf(sourced).map((target) => this.#competitors(target)))
      competitors.splice(competitors.indexOf(sourced), 1);
  }

  /** With a `rival` from a higher source, only for as long as that one counts. */
  withdraw(argument: ArgumentModel, competitor?: Argument): void {
    const [sourced, other] = [this.of(argument), competitor && this.of(competitor)];
    if (!sourced) return;
    sourced.withdrawn = other && other.effectivePriority > sourced.effectivePriority ? other : true;
    if (competitor) pushTo(this.#overriddenBy, competitor, argument);
  }

  /** The offer that has a key or a group. With `before`, only among those that are stronger than that one. */
  winner(target: Target | undefined, before?: SourcedValue): SourcedValue | undefined {
    for (const sourced of this.#competitors(target)) {
      if (sourced === before) break;
      if (this.isEffective(sourced)) return sourced;
    }
    return undefined;
  }

  /** It has lost nothing, except perhaps its key to another argument. That is enough for `required`. */
  satisfiesRequired(sourced: SourcedValue): boolean {
    return (
      !this.isWithdrawn(sourced) && !(sourced.selectsGroup && this.winner(sourced.argument.exclusiveGroup, sourced))
    );
  }

  /** Whether the argument counts as given. What was typed does, even if a later word has taken its key. */
  isEffective(sourced: SourcedValue): boolean {
    return this.satisfiesRequired(sourced) && (sourced.via === 'argv' || !this.winner(sourced.argument.dest, sourced));
  }

  isWithdrawn({ withdrawn }: SourcedValue): boolean {
    return typeof withdrawn === 'object'
      ? this.of(withdrawn.argument) === withdrawn && this.isEffective(withdrawn)
      : !!withdrawn;
  }

  /** These arguments, and all whose fate may have changed with theirs. */
  affectedBy(changed: Iterable<ArgumentModel>): Set<ArgumentModel> {
    const affected = new Set(changed);
    for (const argument of affected) {
      for (const competitor of [...this.#competitors(argument.dest), ...this.#competitors(argument.exclusiveGroup)])
        affected.add(competitor.argument);
      for (const loser of this.#overriddenBy.get(argument) ?? []) affected.add(loser);
    }
    return affected;
  }

  #competitors(target: Target | undefined): SourcedValue[] {
    return this.#byTarget.get(target) ?? [];
  }
}

function targetsOf({ argument: { dest, exclusiveGroup }, selectsGroup }: SourcedValue): Target[] {
  const targets: Target[] = dest === undefined ? [] : [dest];
  if (selectsGroup && exclusiveGroup) targets.push(exclusiveGroup);
  return targets;
}

/** Records how a plugin's answer gave an argument its value. */
export function givenBy({ source, origin, originMessage, priority = 0 }: ResolvedValue, off: boolean): Given {
  return { source, origin, ...(originMessage && { originMessage }), priority, off };
}

/** Says where a plugin's value came from, for a message. */
export function originOf({
  source,
  origin,
  originMessage,
}: Pick<Given, 'source' | 'origin' | 'originMessage'>): Wording {
  return originMessage ?? origin ?? source;
}
