// Which uses of arguments cannot stand together.
import type { Implication, Rule, Use } from './rule.js';

export function isSameUse(first: Use, second: Use): boolean {
  return first.argument === second.argument && first.off === second.off;
}

/** Whether either one's `conflicts` names the other. */
export function inConflict(rules: readonly Rule[], first: Use, second: Use): boolean {
  const forbids = (one: Use, other: Use): boolean =>
    ruleFor(rules, one)?.conflicts.some((target) => isSameUse(target, other)) ?? false;
  return forbids(first, second) || forbids(second, first);
}

/** An argument that is turned off has no rules. */
export function ruleFor(rules: readonly Rule[], { argument, off }: Use): Rule | undefined {
  return off ? undefined : rules.find((rule) => rule.argument === argument);
}

/** Whether an implied value cannot be stored beside another use: by a rule, an exclusive group, or a key they share. */
export function clashes(rules: readonly Rule[], implied: Implication, other: Use | Implication): boolean {
  const { argument } = implied;
  if (argument === other.argument) {
    return 'value' in other ? textOf(implied.value) !== textOf(other.value) : implied.off !== other.off;
  }
  const { dest, exclusiveGroup } = argument;
  const sharesKey = dest !== undefined && dest === other.argument.dest;
  const sharesGroup = exclusiveGroup !== undefined && exclusiveGroup === other.argument.exclusiveGroup;
  return sharesKey || (sharesGroup && !implied.off && !other.off) || inConflict(rules, implied, other);
}

/** A value as it would be typed. */
export function textOf(value: Implication['value']): string {
  if (typeof value !== 'object') return String(value);
  return (Array.isArray(value) ? value : Object.entries(value).map((entry) => entry.join('='))).join(' ');
}
