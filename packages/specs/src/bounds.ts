import { DefinitionError, quote } from '@spargear/core';
import { checkOptions } from './options.js';
import type { ValueSpec } from './shapes.js';

/** Inclusive limits. Each is a value, or text as a user would type it. */
export interface Bounds<Value> {
  readonly min?: Value | string;
  readonly max?: Value | string;
}

type Ordered = number | bigint | Date;

/** `spec`, refusing values outside `bounds` and saying so in its help. */
export function bounded<Value extends Ordered, Base extends ValueSpec<Value>>(
  spec: Base & ValueSpec<Value>,
  bounds: Bounds<Value>,
): Base {
  const factory = `${spec.name}Spec`;
  checkOptions(factory, bounds, ['min', 'max']);
  const min = limitOf(spec, bounds.min, `${factory}: min`);
  const max = limitOf(spec, bounds.max, `${factory}: max`);
  if (min === undefined && max === undefined) return spec;
  if (min !== undefined && max !== undefined && min > max) throw new DefinitionError(`${factory}: min is above max`);

  const allowed = describe(spec, min, max);
  return {
    ...spec,
    help: `${spec.help}, ${allowed}`,
    fromString(text) {
      const value = spec.fromString(text);
      if (value < (min ?? value) || value > (max ?? value)) throw new Error(`must be ${allowed}`);
      return value;
    },
  };
}

function limitOf<Value extends Ordered>(
  spec: ValueSpec<Value>,
  limit: Value | string | undefined,
  where: string,
): Value | undefined {
  if (limit === undefined) return undefined;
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

function describe<Value extends Ordered>(spec: ValueSpec<Value>, min?: Value, max?: Value): string {
  const [least, most] = [min, max].map((limit) => (limit === undefined ? undefined : spec.format(limit)));
  if (least && most) return `from ${least} to ${most}`;
  if ((min ?? max) instanceof Date) return least ? `${least} or later` : `${most} or earlier`;
  return least ? `at least ${least}` : `at most ${most}`;
}
