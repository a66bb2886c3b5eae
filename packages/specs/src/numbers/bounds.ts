import { DefinitionError, quote } from '@spargear/core';
import type { ValueSpec } from '../value-spec.js';

/** Inclusive limits. Each is a value, or text as a user would type it. */
export interface Bounds<Value> {
  readonly min?: Value | string;
  readonly max?: Value | string;
}

type Ordered = number | bigint | Date;

interface Limit<Value> {
  readonly shown: string;
  read(): Value;
}

export const BOUNDS = ['min', 'max'];

/**
 * `spec`, refusing values outside `bounds` and saying so in its help.
 * With `moving`, a text such as `now` can mean another value each time that it is read.
 */
export function bounded<Value extends Ordered, Base extends ValueSpec<Value>>(
  spec: Base & ValueSpec<Value>,
  { min, max }: Bounds<Value>,
  { moving = false } = {},
): Base {
  if (min === undefined && max === undefined) return spec;
  const factory = `${spec.name}Spec`;
  const least = limitOf(spec, min, `${factory}: min`, moving);
  const most = limitOf(spec, max, `${factory}: max`, moving);
  if (least && most && least.read() > most.read()) throw new DefinitionError(`${factory}: min is above max`);

  const allowed = describe(least, most);
  return {
    ...spec,
    help: `${spec.help}, ${allowed}`,
    fromString(text) {
      // In this order, so that `now` is within a limit of `now` although the clock runs on.
      const [floor, value, ceiling] = [least?.read(), spec.fromString(text), most?.read()];
      if (value < (floor ?? value) || value > (ceiling ?? value)) throw new Error(`must be ${allowed}`);
      return value;
    },
  };
}

function limitOf<Value extends Ordered>(
  spec: ValueSpec<Value>,
  given: Value | string | undefined,
  where: string,
  moving: boolean,
): Limit<Value> | undefined {
  if (given === undefined) return undefined;
  const value = checkedValue(spec, given, where);
  if (moving && typeof given === 'string') return { shown: given, read: () => spec.fromString(given) };
  return { shown: spec.format(value), read: () => value };
}

function checkedValue<Value extends Ordered>(spec: ValueSpec<Value>, limit: Value | string, where: string): Value {
  if (typeof limit !== 'string') {
    // Nothing compares with NaN or an invalid date, so such a limit would let everything through.
    if (limit === null || Number.isNaN(Number(limit))) throw new DefinitionError(`${where} is not a valid limit`);
    return limit;
  }
  try {
    return spec.fromString(limit);
  } catch (error) {
    throw new DefinitionError(`${where} cannot be ${quote(limit)} (${(error as Error).message})`);
  }
}

function describe(least: Limit<Ordered> | undefined, most: Limit<Ordered> | undefined): string {
  if (least && most) return `from ${least.shown} to ${most.shown}`;
  const only = (least ?? most)!;
  if (only.read() instanceof Date) return `${only.shown} or ${least ? 'later' : 'earlier'}`;
  return `at ${least ? 'least' : 'most'} ${only.shown}`;
}
