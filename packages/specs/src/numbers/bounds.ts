// Adds the options `min` and `max` to a spec of numbers, sizes, durations or dates.
import { DefinitionError, quote, TranslatableError } from '@spargear/core';
import { makeHelp } from '../help.js';
import { MESSAGES } from '../messages.js';
import type { ValueSpec } from '../value-spec.js';

/**
 * Inclusive limits for a value. A value outside them is a usage error, and help states them.
 * @example
 * ```ts
 * intSpec({ min: 1, max: 65535 });
 * sizeSpec({ max: '1GiB' });
 * ```
 */
export interface Bounds<Value> {
  /** The lowest value allowed, as a value or as text that a user could type. By default there is no limit. */
  readonly min?: Value | string;
  /** The highest value allowed, as a value or as text that a user could type. By default there is no limit. */
  readonly max?: Value | string;
}

type Comparable = number | bigint | Date;

/** One of `min` and `max`. */
interface Limit<Value> {
  /** The limit as help and errors show it. */
  readonly text: string;
  /** The limit's value at this moment. */
  current(): Value;
}

/** The names of the options in `Bounds`, for `validateOptions`. */
export const BOUNDS = { min: true, max: true } as const;

/**
 * A copy of `spec` that rejects values outside the bounds, and states them in its help. With `relative`, a limit that
 * is text is converted again for each check, because a text such as `now` changes its meaning over time.
 */
export function withBounds<Value extends Comparable, Base extends ValueSpec<Value>>(
  spec: Base & ValueSpec<Value>,
  bounds: Bounds<Value>,
  { relative = false } = {},
): Base {
  if (bounds.min === undefined && bounds.max === undefined) return spec;
  const factory = `${spec.name}Spec`;
  const min = limitOf(spec, bounds.min, `${factory}: min`, relative);
  const max = limitOf(spec, bounds.max, `${factory}: max`, relative);
  if (min && max && min.current() > max.current()) throw new DefinitionError(`${factory}: min is above max`);

  const { help, reason } = messagesFor(min, max);
  const limits = { ...(min && { min: min.text }), ...(max && { max: max.text }) };
  return {
    ...spec,
    help: makeHelp(help, { description: { text: spec.help! }, ...limits }),
    fromString(text) {
      // The order matters while the clock runs: the value `now` must fall between a `min` and a `max` of `now`.
      const [lowest, value, highest] = [min?.current(), spec.fromString(text), max?.current()];
      if (value < (lowest ?? value) || value > (highest ?? value)) throw new TranslatableError(reason, limits);
      return value;
    },
  };
}

/** `option` names the limit in a `DefinitionError`, as in `dateSpec: min`. */
function limitOf<Value extends Comparable>(
  spec: ValueSpec<Value>,
  given: Value | string | undefined,
  option: string,
  relative: boolean,
): Limit<Value> | undefined {
  if (given === undefined) return undefined;
  const value = convertLimit(spec, given, option);
  if (relative && typeof given === 'string') return { text: given, current: () => spec.fromString(given) };
  return { text: spec.format(value), current: () => value };
}

function convertLimit<Value extends Comparable>(spec: ValueSpec<Value>, limit: Value | string, option: string): Value {
  if (typeof limit !== 'string') {
    // Every comparison with NaN or an invalid date is false, so such a limit would let everything through.
    if (limit === null || Number.isNaN(Number(limit))) throw new DefinitionError(`${option} is not a valid limit`);
    return limit;
  }
  try {
    return spec.fromString(limit);
  } catch (error) {
    throw new DefinitionError(`${option} cannot be ${quote(limit)} (${(error as Error).message})`);
  }
}

/** The help text, and the reason for rejecting a value, for the limits that are set. */
function messagesFor(min?: Limit<Comparable>, max?: Limit<Comparable>): { help: string; reason: string } {
  if (min && max) return { help: MESSAGES.helpBetween, reason: MESSAGES.mustBeBetween };
  const isDate = typeof (min ?? max)!.current() === 'object';
  if (isDate && min) return { help: MESSAGES.helpOrLater, reason: MESSAGES.mustBeOrLater };
  if (isDate) return { help: MESSAGES.helpOrEarlier, reason: MESSAGES.mustBeOrEarlier };
  if (min) return { help: MESSAGES.helpAtLeast, reason: MESSAGES.mustBeAtLeast };
  return { help: MESSAGES.helpAtMost, reason: MESSAGES.mustBeAtMost };
}
