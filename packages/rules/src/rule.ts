// Turns one argument's rule options into a `Rule`: looks up each flag that they name, and checks each value.
import { type Argument, DefinitionError } from '@spargear/core';
import type { ArgRef, Target, TargetResolver } from './arg-ref.js';
import { conflicts, type Flags, type ImpliedValue, implies, requiredUnless, requires, type Values } from './options.js';

/** An argument that a rule names together with a value, as in `{ '--port': 443 }`. */
export interface ValuedTarget extends Target {
  readonly value: ImpliedValue;
}

/** All the rules of one argument. An option that the argument does not use is an empty array. */
export interface Rule {
  readonly argument: Argument;
  readonly requires: readonly (Target | ValuedTarget)[];
  readonly requiredUnless: readonly Target[];
  readonly conflicts: readonly Target[];
  readonly implies: readonly ValuedTarget[];
}

export function hasRule(argument: Argument): boolean {
  return [requires, requiredUnless, conflicts, implies].some((option) => option.of(argument) !== undefined);
}

export function isValued(ref: ArgRef): ref is ValuedTarget {
  return 'value' in ref;
}

/** Throws a `DefinitionError` for an unknown flag, or for a value that does not suit its argument. */
export function ruleOf(argument: Argument, resolver: TargetResolver): Rule {
  const targets = (option: string, flags: Flags = []): Target[] =>
    [flags].flat().map((flag) => resolver.resolve(argument, option, flag));

  const valuedTargets = (option: string, values: Values = {}, whyInvalid = whyInvalidValue): ValuedTarget[] =>
    Object.entries(values).map(([flag, value]) => {
      const target = resolver.resolve(argument, option, flag);
      const reason = whyInvalid(target, value);
      if (reason) throw new DefinitionError(`${argument.name}: ${option}: ${flag} ${reason}`);
      const { nargs, negativeFlags } = target.argument;
      return { ...target, value, off: nargs === 0 ? !value : value === false && negativeFlags.length > 0 };
    });

  return {
    argument,
    requires: [requires.of(argument) ?? []]
      .flat()
      .flatMap((each) =>
        typeof each === 'string'
          ? targets(requires.name, each)
          : valuedTargets(requires.name, each, whyInvalidRequirement),
      ),
    requiredUnless: targets(requiredUnless.name, requiredUnless.of(argument)),
    conflicts: targets(conflicts.name, conflicts.of(argument)),
    implies: valuedTargets(implies.name, implies.of(argument)),
  };
}

/** The reason why `requires` cannot ask for this value, or `undefined` if it can. */
function whyInvalidRequirement(target: Target, value: ImpliedValue): string | undefined {
  const { nargs, dest, spec } = target.argument;
  // A type with `close` holds a resource, so converting the rule's value for the comparison would open a file.
  if (nargs !== 0 && (dest === undefined || spec.close)) return 'has no value that could be compared';
  return acceptedValues({ ...target, value }).length === 0 ? 'needs a value' : whyInvalidValue(target, value);
}

/** The reason why this kind of argument cannot have this kind of value, or `undefined` if it can. */
function whyInvalidValue({ argument, off }: Target, value: ImpliedValue): string | undefined {
  const { nargs, action, negativeFlags, flags, spec } = argument;
  if (off) return `cannot have a value; write { '${flags[0]}': false }`;
  if (value === undefined || value === null) return 'needs a value';
  if (action === 'count') return typeof value === 'number' || typeof value === 'boolean' ? undefined : 'takes a count';
  if (nargs === 0) return typeof value === 'boolean' ? undefined : 'takes true or false';
  if (typeof value !== 'boolean' || spec.name !== 'string') return undefined;
  // For a text option that has a `--no-x`, false means `--no-x`, and true means a bare `--x` if that is allowed.
  const standsForFlag = negativeFlags.length > 0 && (value === false || nargs === '?');
  return standsForFlag ? undefined : `takes text, not ${value}`;
}

/** The values that meet a requirement. For an argument that holds a single value, an array means "any of these". */
export function acceptedValues({ argument: { action, nargs }, value }: ValuedTarget): readonly ImpliedValue[] {
  const holdsOne = action === 'store' && (nargs === undefined || nargs === '?');
  return holdsOne && Array.isArray(value) ? value : [value];
}

/** A rule's value as a user would type it: `443`, `a b` or `cpu=2 mem=512`. */
export function formatValue(value: ImpliedValue): string {
  if (typeof value !== 'object') return String(value);
  return (Array.isArray(value) ? value : Object.entries(value).map((entry) => entry.join('='))).join(' ');
}
