import { builtinSpecs } from '@spargear/core';
import { checkOptions, type NoOptions } from './options.js';
import { Range } from './range-class.js';
import type { NamedSpec } from './shapes.js';

const FORMS = 'STOP, START:STOP or START:STOP:STEP';

function parseRange(text: string): Range {
  const parts = text.split(':');
  if (parts.length > 3 || !parts.every((part) => /^\s*[+-]?\d+(?:_\d+)*\s*$/.test(part))) {
    throw new Error(`expected whole numbers as ${FORMS}`);
  }
  let numbers: [number, number?, number?];
  try {
    numbers = parts.map((part) => builtinSpecs.int.fromString(part)) as typeof numbers;
  } catch (cause) {
    throw new Error(`expected numbers within ±${Number.MAX_SAFE_INTEGER}`, { cause });
  }
  const [first, stop, step] = numbers;
  return stop === undefined ? new Range(0, first) : new Range(first, stop, step);
}

/** Reads `STOP`, `START:STOP` or `START:STOP:STEP` as a lazy {@link Range}. */
export function rangeSpec(options: NoOptions = {}): NamedSpec<Range, readonly ['range']> {
  checkOptions('rangeSpec', options);
  return {
    name: 'range',
    names: ['range'],
    metavar: 'RANGE',
    help: `${FORMS}, not including STOP`,
    fromString: parseRange,
    format: String,
  };
}
