// A set of arguments that answers in constant time: which of these rule out one more argument?
// An argument is ruled out by a `conflicts` rule, or because a member of the set already has its slot.
import type { Argument, ExclusiveGroup } from '@spargear/core';
import { type ArgRef, ArgRefMap } from './arg-ref.js';
import { formatValue, isValued } from './rule.js';
import type { RuleSet } from './rule-set.js';

/** Something that has room for only one value: an argument, an exclusive group, or a key of the result. */
type Slot = Argument | ExclusiveGroup | string;

export class ConflictIndex<Member extends ArgRef> {
  readonly #rules: RuleSet;
  readonly #bySlot = new Map<Slot, Member>();
  /** For each argument that a `conflicts` rule excludes, the member that excludes it. */
  readonly #excludedBy = new ArgRefMap<Member>();

  constructor(rules: RuleSet, members: Iterable<Member> = []) {
    this.#rules = rules;
    for (const member of members) this.add(member);
  }

  /** Adds a member. Where several members would answer a query, the one that was added first does. */
  add(member: Member): void {
    for (const slot of slotsOf(member)) if (!this.#bySlot.has(slot)) this.#bySlot.set(slot, member);
    for (const ref of this.#rules.conflictsOf(member))
      if (!this.#excludedBy.get(ref)) this.#excludedBy.set(ref, member);
  }

  /** The member for this argument, whether it is turned on or off. */
  get(argument: Argument): Member | undefined {
    return this.#bySlot.get(argument);
  }

  /** The member that conflicts with `ref` by a `conflicts` rule of either argument. */
  ruleConflict(ref: ArgRef): Member | undefined {
    return this.#excludedBy.get(ref);
  }

  /** The members that have a slot of `ref`: its argument with another value, or its dest or exclusive group. */
  slotConflicts(ref: ArgRef): Member[] {
    return slotsOf(ref).flatMap((slot) => {
      const member = this.#bySlot.get(slot);
      return member && !isSameArgumentAndValue(member, ref) ? member : [];
    });
  }

  /** The members that rule `ref` out, in either way. */
  allConflicts(ref: ArgRef): Member[] {
    const byRule = this.ruleConflict(ref);
    return byRule ? [...this.slotConflicts(ref), byRule] : this.slotConflicts(ref);
  }
}

/** An argument that is turned off leaves its exclusive group free: `--no-json` does not exclude `--yaml`. */
function slotsOf({ argument, off }: ArgRef): Slot[] {
  return [argument, argument.dest, off ? undefined : argument.exclusiveGroup].filter((slot) => slot !== undefined);
}

function isSameArgumentAndValue(first: ArgRef, second: ArgRef): boolean {
  if (first.argument !== second.argument) return false;
  return isValued(first) && isValued(second)
    ? formatValue(first.value) === formatValue(second.value)
    : first.off === second.off;
}
