// One argument's rules, with each flag that they name looked up.
import { type Argument, DefinitionError } from '@spargear/core';
import type { Names, Target } from './arg-ref.js';
import { conflicts, type Flags, type ImpliedValue, implies, requiredUnless, requires, type Values } from './options.js';
import type { Use } from './use.js';

/** An argument with a value that a rule states. */
export interface Setting extends Target {
  readonly value: ImpliedValue;
}

export interface Rule {
  readonly argument: Argument;
  readonly requires: readonly (Target | Setting)[];
  readonly requiredUnless: readonly Target[];
  readonly conflicts: readonly Target[];
  readonly implies: readonly Setting[];
}

export function hasRule(argument: Argument): boolean {
  return [requires, requiredUnless, conflicts, implies].some((option) => option.of(argument) !== undefined);
}

export function ruleOf(argument: Argument, names: Names): Rule {
  const targets = (option: string, flags: Flags = []): Target[] =>
    [flags].flat().map((flag) => names.find(argument, option, flag));
  const settings = (option: string, values: Values = {}, flawIn = flawOf): Setting[] =>
    Object.entries(values).map(([flag, value]) => {
      const target = names.find(argument, option, flag);
      const flaw = flawIn(target, value);
      if (flaw) throw new DefinitionError(`${argument.name}: ${option}: ${flag} ${flaw}`);
      const { nargs, negativeFlags } = target.argument;
      return { ...target, value, off: nargs === 0 ? !value : value === false && negativeFlags.length > 0 };
    });
  return {
    argument,
    requires: [requires.of(argument) ?? []]
      .flat()
      .flatMap((need) =>
        typeof need === 'string' ? targets(requires.name, need) : settings(requires.name, need, flawOfRequired),
      ),
    requiredUnless: targets(requiredUnless.name, requiredUnless.of(argument)),
    conflicts: targets(conflicts.name, conflicts.of(argument)),
    implies: settings(implies.name, implies.of(argument)),
  };
}

export function isSetting(target: Use): target is Setting {
  return 'value' in target;
}

function flawOfRequired(target: Target, value: ImpliedValue): string | undefined {
  const { nargs, dest, spec } = target.argument;
  // Converting the rule's value would open a file.
  if (nargs !== 0 && (dest === undefined || spec.close)) return 'has no value that could be compared';
  return alternativesOf({ ...target, value }).length === 0 ? 'needs a value' : flawOf(target, value);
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

/** For an argument that holds one value, an array lists those that will do. */
export function alternativesOf({ argument: { action, nargs }, value }: Setting): readonly ImpliedValue[] {
  const holdsOne = action === 'store' && (nargs === undefined || nargs === '?');
  return holdsOne && Array.isArray(value) ? value : [value];
}

/** The flag and its value, unless that is secret. */
export function asTyped(setting: Setting): string {
  const { argument, flag, value, off } = setting;
  if (off) return argument.negativeFlags[0] ?? `${flag}=${textOf(value)}`;
  if (argument.secret || (value === true && argument.nargs === 0)) return flag;
  return `${flag} ${alternativesOf(setting).map(textOf).join(' or ')}`;
}
