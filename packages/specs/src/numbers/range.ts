// The type `'range'`, which reads `10`, `1:10` or `1:10:2`, and the class of its values.
import { builtinSpecs, TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type NoOptions, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/**
 * The whole numbers from `start` up to, but not including, `stop`. The numbers are computed as they are needed, so a
 * range of any length takes no memory.
 * @example
 * ```ts
 * console.log([...new Range(10, 0, -3)]); // [10, 7, 4, 1]
 * ```
 */
export class Range implements Iterable<number> {
  /** Lets `type: Range` stand for {@link rangeSpec}. */
  static get argSpec(): NamedSpec<Range, readonly ['range']> {
    return rangeSpec();
  }

  /** How many numbers the range has. */
  readonly length: number;

  /** Throws a `RangeError` unless all three are safe integers, and `step` is not 0. */
  constructor(
    /** The first number. */
    readonly start: number,
    /** The number at which the range ends. It is not included. */
    readonly stop: number,
    /** The difference between one number and the next, negative to count down. Default 1. */
    readonly step: number = 1,
  ) {
    if (![start, stop, step].every(Number.isSafeInteger)) throw new RangeError('expected whole numbers');
    if (step === 0) throw new RangeError(MESSAGES.rangeStepZero);
    // If the distance is a safe integer, all the arithmetic in this class is exact.
    if (!Number.isSafeInteger(stop - start)) throw new RangeError(MESSAGES.rangeTooWide);
    this.length = Math.max(0, Math.ceil((stop - start) / step));
    // A range that is an argument's default is shared by every parse, so it must not change.
    Object.freeze(this);
  }

  /** The number at `index`, or `undefined` past either end. As in an array, a negative index counts from the end. */
  at(index: number): number | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.length : whole;
    return position >= 0 && position < this.length ? this.start + position * this.step : undefined;
  }

  /** Whether `value` is one of the range's numbers. */
  includes(value: number): boolean {
    return Number.isInteger(value) && this.at((value - this.start) / this.step) === value;
  }

  /** Yields the numbers in order. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield this.start + index * this.step;
  }

  /** The range as a user would type it, such as `1:10:2`. */
  toString(): string {
    return `${this.start}:${this.stop}${this.step === 1 ? '' : `:${this.step}`}`;
  }
}

/**
 * A type that reads `STOP`, `START:STOP` or `START:STOP:STEP` as a {@link Range}. `STOP` is not included.
 * @example
 * ```ts
 * parser.addOptional('--pages', { type: rangeSpec() }); // --pages 1:10:2
 * ```
 */
export function rangeSpec(options: NoOptions = {}): NamedSpec<Range, readonly ['range']> {
  validateOptions('rangeSpec', options, {});
  return {
    name: MESSAGES.rangeType,
    names: ['range'],
    metavar: 'RANGE',
    help: MESSAGES.rangeHelp,
    fromString: (text) => new Range(...parseRange(text)),
    format: String,
  };
}

function parseRange(text: string): [start: number, stop: number, step?: number] {
  const parts = text.split(':');
  if (parts.length > 3 || !parts.every((part) => /^\s*[+-]?\d+(?:_\d+)*\s*$/.test(part))) {
    throw new Error(MESSAGES.expectedRange);
  }
  let numbers: [number, number?, number?];
  try {
    numbers = parts.map((part) => builtinSpecs.int.fromString(part)) as typeof numbers;
  } catch (cause) {
    throw new TranslatableError(MESSAGES.rangeOutOfBounds, { max: Number.MAX_SAFE_INTEGER }, { cause });
  }
  const [first, stop, step] = numbers;
  return stop === undefined ? [0, first] : [first, stop, step];
}
