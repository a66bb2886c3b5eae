import type { Argument, Command } from '@spargear/core';
import { argumentsAt, Names } from './arg-ref.js';
import { hasRule, type Rule, ruleOf } from './rule.js';
import { type Use, UseMap } from './use.js';

/** The rules in force at a command, indexed so that no question takes a search. */
export class Rulebook {
  readonly arguments: readonly Argument[];
  readonly rules: readonly Rule[];
  readonly #rules = new UseMap<Rule>();
  readonly #conflicts = new UseMap<Use[]>();

  constructor(command: Command) {
    const names = new Names();
    this.arguments = argumentsAt(command);
    this.rules = this.arguments.filter(hasRule).map((argument) => ruleOf(argument, names));
    for (const rule of this.rules) {
      const use = { argument: rule.argument, off: false };
      this.#rules.set(use, rule);
      for (const target of rule.conflicts) {
        this.#forbid(use, target);
        this.#forbid(target, use);
      }
    }
  }

  /** An argument that is turned off has no rules. */
  ruleFor(use: Use): Rule | undefined {
    return this.#rules.get(use);
  }

  /** Whichever side's `conflicts` says so. */
  conflictsOf(use: Use): readonly Use[] {
    return this.#conflicts.get(use) ?? [];
  }

  #forbid(use: Use, other: Use): void {
    const known = this.#conflicts.get(use);
    if (known) known.push(other);
    else this.#conflicts.set(use, [other]);
  }
}
