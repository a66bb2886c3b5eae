// The precedence of values: the one place that decides which source's value applies. The command line overrides every
// plugin, and among plugins the higher priority wins. The winner is computed whenever it is asked for, so a value that
// was overridden applies again when its competitor is withdrawn, and nothing has to be undone.
import type { Argument, ExclusiveGroup } from '../../model/definitions.js';
import type { Wording } from '../../model/error-info.js';
import { pushTo } from '../../model/plain-data.js';
import type { ArgumentModel } from '../../model/records.js';
import type { Given, ResolvedValue } from '../../model/value-api.js';
import { type Message, toEnglish } from '../../text/template.js';
import type { ParseState } from '../state.js';

/** One source's value for one argument. */
export interface SourcedValue {
  readonly argument: ArgumentModel;
  /** How the value arrived: on the command line, from a `resolveValue` hook, or through `values.supply`. */
  readonly via: 'argv' | 'resolveValue' | 'supply';
  readonly given: Given;
  /** The priority that it competes with. For a supplied value, it is raised to that of the value it replaces. */
  readonly effectivePriority: number;
  /** Whether it counts as the one choice of its exclusive group. `--no-json` does not, since it asks for no format. */
  readonly selectsGroup: boolean;
  /** The value as a plugin gave it, before conversion. */
  readonly raw?: unknown;
  /** The converted value. One from `resolveValue` is converted only when it first wins. */
  converted?: { readonly value: unknown };
  /** For a count or a list that builds on a default: that default, and each use on the command line since. */
  accumulation?: { readonly from: unknown; readonly uses: [ArgumentModel, unknown][] };
  /** Set by `withdraw`: `true` for good, or the competing value for as long as that one is effective. */
  withdrawn?: true | SourcedValue;
}

/** What values compete for, and only one can have: a key of the result, or an exclusive group. */
type Target = string | ExclusiveGroup;

/** Holds at most one value for each argument, and works out which of them apply. */
export class ValueStore {
  readonly #byArgument = new Map<Argument, SourcedValue>();
  /** The values that compete for each target, the highest priority first. */
  readonly #byTarget = new Map<Target | undefined, SourcedValue[]>();
  /** For each argument, the arguments that were withdrawn in its favour. */
  readonly #overriddenBy = new Map<Argument, ArgumentModel[]>();

  all(): SourcedValue[] {
    return [...this.#byArgument.values()];
  }

  /** Gives an argument's value, whether or not it is effective. */
  of(argument: Argument): SourcedValue | undefined {
    return this.#byArgument.get(argument);
  }

  /**
   * Adds a value, in the place of the argument's earlier one. At equal priority the later value wins, except that an
   * answer of `resolveValue` never displaces an equal.
   */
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

  /** Withdraws an argument's value. With a `competitor` of higher priority, only for as long as that one is effective. */
  withdraw(argument: ArgumentModel, competitor?: Argument): void {
    const [sourced, other] = [this.of(argument), competitor && this.of(competitor)];
    if (!sourced) return;
    sourced.withdrawn = other && other.effectivePriority > sourced.effectivePriority ? other : true;
    if (competitor) pushTo(this.#overriddenBy, competitor, argument);
  }

  /**
   * Gives the effective value of a key or a group. With `before`, it looks only among the values that outrank that one.
   */
  winner(target: Target | undefined, before?: SourcedValue): SourcedValue | undefined {
    for (const sourced of this.#competitors(target)) {
      if (sourced === before) break;
      if (this.isEffective(sourced)) return sourced;
    }
    return undefined;
  }

  /**
   * True unless the value was withdrawn, or outranked in its exclusive group. It may have lost its key to another
   * argument.
   */
  satisfiesRequired(sourced: SourcedValue): boolean {
    return (
      !this.isWithdrawn(sourced) && !(sourced.selectsGroup && this.winner(sourced.argument.exclusiveGroup, sourced))
    );
  }

  /**
   * Whether the argument counts as given. A value from the command line does even if a later option has taken its key.
   */
  isEffective(sourced: SourcedValue): boolean {
    return this.satisfiesRequired(sourced) && (sourced.via === 'argv' || !this.winner(sourced.argument.dest, sourced));
  }

  isWithdrawn({ withdrawn }: SourcedValue): boolean {
    return typeof withdrawn === 'object'
      ? this.of(withdrawn.argument) === withdrawn && this.isEffective(withdrawn)
      : !!withdrawn;
  }

  /** Gives these arguments, and all others whose values may win or lose as a result of a change to theirs. */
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
export function givenBy(answer: ResolvedValue, off: boolean): Given {
  const { source, origin, priority = 0 } = answer;
  const originMessage = originMessageOf(answer);
  return { source, origin, ...(originMessage && { originMessage }), priority, off };
}

/** Says where a plugin's value came from, for a message. */
export function originOf(given: Pick<Given, 'source' | 'origin' | 'originMessage'>): Wording {
  return originMessageOf(given) ?? given.origin ?? given.source;
}

/** Gives the translatable form of an origin, unless a plugin has copied the answer and replaced only its `origin`. */
function originMessageOf({ origin, originMessage }: Pick<Given, 'origin' | 'originMessage'>): Message | undefined {
  return originMessage && (origin === undefined || origin === toEnglish(originMessage)) ? originMessage : undefined;
}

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
