import type { Argument, ExclusiveGroup } from '@spargear/core';
import { isSetting, textOf } from './rule.js';
import type { Rulebook } from './rule-set.js';
import { type Use, UseMap } from './use.js';

/** Some uses of arguments, and what they leave no room for. Where several claim one thing, the first has it. */
export class Claims<Claim extends Use> {
  readonly #book: Rulebook;
  readonly #holders = new Map<Argument | ExclusiveGroup | string, Claim>();
  readonly #forbidden = new UseMap<Claim>();

  constructor(book: Rulebook, claims: Iterable<Claim> = []) {
    this.#book = book;
    for (const claim of claims) this.add(claim);
  }

  add(claim: Claim): void {
    for (const place of placesOf(claim)) if (!this.#holders.has(place)) this.#holders.set(place, claim);
    for (const use of this.#book.conflictsOf(claim)) if (!this.#forbidden.get(use)) this.#forbidden.set(use, claim);
  }

  of(argument: Argument): Claim | undefined {
    return this.#holders.get(argument);
  }

  /** The first whose `conflicts` rule names `use`, or the reverse. */
  conflictWith(use: Use): Claim | undefined {
    return this.#forbidden.get(use);
  }

  /** Those that have the argument with another value, or its key or exclusive group for another argument. */
  occupants(use: Use): Claim[] {
    return placesOf(use).flatMap((place) => {
      const holder = this.#holders.get(place);
      return holder && !agree(holder, use) ? holder : [];
    });
  }

  /** Those that `use` cannot stand beside, for any reason. */
  rivalsOf(use: Use): Claim[] {
    const conflict = this.conflictWith(use);
    return conflict ? [...this.occupants(use), conflict] : this.occupants(use);
  }
}

function placesOf({ argument, off }: Use): (Argument | ExclusiveGroup | string)[] {
  return [argument, argument.dest, off ? undefined : argument.exclusiveGroup].filter((place) => place !== undefined);
}

function agree(first: Use, second: Use): boolean {
  if (first.argument !== second.argument) return false;
  return isSetting(first) && isSetting(second)
    ? textOf(first.value) === textOf(second.value)
    : first.off === second.off;
}
