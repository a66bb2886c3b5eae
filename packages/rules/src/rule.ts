// One argument's rules, with each flag that they name looked up.
import { type Argument, DefinitionError } from '@spargear/core';
import type { Names, Target } from './names.js';
import { conflicts, type ImpliedValue, implies, requires } from './options.js';

/** An argument with a value that a rule states. */
export interface Setting extends Target {
  readonly value: ImpliedValue;
}

export interface Rule {
  readonly argument: Argument;
  readonly requires: readonly Target[];
  readonly conflicts: readonly Target[];
  readonly implies: readonly Setting[];
}

export function hasRule(argument: Argument): boolean {
  return [requires, conflicts, implies].some((option) => option.of(argument) !== undefined);
}

export function ruleOf(argument: Argument, names: Names): Rule {
  const targets = (option: typeof conflicts | typeof requires): Target[] =>
    [option.of(argument) ?? []].flat().map((flag) => names.find(argument, option.name, flag));
  const settings = (option: string, values: Readonly<Record<string, ImpliedValue>>): Setting[] =>
    Object.entries(values).map(([flag, value]) => {
      const target = names.find(argument, option, flag);
      const flaw = flawOf(target, value);
      if (flaw) throw new DefinitionError(`${argument.name}: ${option}: ${flag} ${flaw}`);
      const { nargs, negativeFlags } = target.argument;
      return { ...target, value, off: nargs === 0 ? !value : value === false && negativeFlags.length > 0 };
    });
  return {
    argument,
    requires: targets(requires),
    conflicts: targets(conflicts),
    implies: settings(implies.name, implies.of(argument) ?? {}),
  };
}

function flawOf({ argument, off }: Target, value: ImpliedValue): string | undefined {
  const { nargs, action, negativeFlags, flags, spec } = argument;
  if (off) return `cannot have a value; write { '${flags[0]}': false }`;
  if (value === undefined || value === null) return 'needs a value';
  if (action === 'count') return typeof value === 'number' || typeof value === 'boolean' ? undefined : 'takes a count';
  if (nargs === 0) return typeof value === 'boolean' ? undefined : 'takes true or false';
  const meansSomething = negativeFlags.length > 0 && (value === false || nargs === '?');
  const isMistaken = typeof value === 'boolean' && spec.name === 'string' && !meansSomething;
  return isMistaken ? `takes text, not ${value}` : undefined;
}

/** A value as it would be typed. */
export function textOf(value: ImpliedValue): string {
  if (typeof value !== 'object') return String(value);
  return (Array.isArray(value) ? value : Object.entries(value).map((entry) => entry.join('='))).join(' ');
}
