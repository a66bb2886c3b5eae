// The rules that apply at one command, indexed so that a parse takes time in proportion to their number.
import type { Argument, Command } from '@spargear/core';
import { type ArgRef, ArgRefMap, argumentsInScope, TargetResolver } from './arg-ref.js';
import { hasRule, type Rule, ruleOf } from './rule.js';

export class RuleSet {
  /** The arguments of the command and of those above it, whether or not they have rules. */
  readonly arguments: readonly Argument[];
  /** One entry for each of those arguments that has rules. */
  readonly all: readonly Rule[];
  readonly #rules = new ArgRefMap<Rule>();
  readonly #conflicts = new ArgRefMap<ArgRef[]>();

  constructor(command: Command) {
    const resolver = new TargetResolver();
    this.arguments = argumentsInScope(command);
    this.all = this.arguments.filter(hasRule).map((argument) => ruleOf(argument, resolver));
    for (const rule of this.all) {
      const owner = { argument: rule.argument, off: false };
      this.#rules.set(owner, rule);
      for (const target of rule.conflicts) {
        this.#addConflict(owner, target);
        this.#addConflict(target, owner);
      }
    }
  }

  /** The argument's rules. They do not apply while it is turned off, so `--no-x` has none. */
  ruleFor(ref: ArgRef): Rule | undefined {
    return this.#rules.get(ref);
  }

  /** The arguments that `ref` names in `conflicts`, and those that name `ref` in theirs. */
  conflictsOf(ref: ArgRef): readonly ArgRef[] {
    return this.#conflicts.get(ref) ?? [];
  }

  #addConflict(ref: ArgRef, other: ArgRef): void {
    const known = this.#conflicts.get(ref);
    if (known) known.push(other);
    else this.#conflicts.set(ref, [other]);
  }
}
