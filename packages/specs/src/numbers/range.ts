import { builtinSpecs } from '@spargear/core';
import { checkOptions, type NoOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/**
 * The whole numbers from `start` up to, but not including, `stop`. They are computed, never stored.
 * @example [...new Range(10, 0, -3)] // [10, 7, 4, 1]
 */
export class Range implements Iterable<number> {
  /** Lets `type: Range` stand for {@link rangeSpec}. */
  static get argSpec(): NamedSpec<Range, readonly ['range']> {
    return rangeSpec();
  }

  readonly length: number;

  constructor(
    readonly start: number,
    readonly stop: number,
    readonly step: number = 1,
  ) {
    if (![start, stop, step].every(Number.isSafeInteger)) throw new RangeError('expected whole numbers');
    if (step === 0) throw new RangeError('STEP must not be 0');
    // With a safe span, all the arithmetic below is exact.
    if (!Number.isSafeInteger(stop - start)) throw new RangeError('START and STOP are too far apart to count exactly');
    this.length = Math.max(0, Math.ceil((stop - start) / step));
    // A default is shared by every parse.
    Object.freeze(this);
  }

  /** As an array's `at`: a negative index counts from the end. */
  at(index: number): number | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.length : whole;
    return position >= 0 && position < this.length ? this.start + position * this.step : undefined;
  }

  includes(value: number): boolean {
    return Number.isInteger(value) && this.at((value - this.start) / this.step) === value;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield this.start + index * this.step;
  }

  /** The text that gives this range. */
  toString(): string {
    return `${this.start}:${this.stop}${this.step === 1 ? '' : `:${this.step}`}`;
  }
}

/** Reads `STOP`, `START:STOP` or `START:STOP:STEP` as a lazy {@link Range}. */
export function rangeSpec(options: NoOptions = {}): NamedSpec<Range, readonly ['range']> {
  checkOptions('rangeSpec', options);
  return {
    name: 'range',
    names: ['range'],
    metavar: 'RANGE',
    help: 'STOP, START:STOP or START:STOP:STEP, not including STOP',
    fromString: (text) => new Range(...readBounds(text)),
    format: String,
  };
}

function readBounds(text: string): [start: number, stop: number, step?: number] {
  const parts = text.split(':');
  if (parts.length > 3 || !parts.every((part) => /^\s*[+-]?\d+(?:_\d+)*\s*$/.test(part))) {
    throw new Error('expected whole numbers as STOP, START:STOP or START:STOP:STEP');
  }
  let numbers: [number, number?, number?];
  try {
    numbers = parts.map((part) => builtinSpecs.int.fromString(part)) as typeof numbers;
  } catch (cause) {
    throw new Error(`expected numbers within ±${Number.MAX_SAFE_INTEGER}`, { cause });
  }
  const [first, stop, step] = numbers;
  return stop === undefined ? [0, first] : [first, stop, step];
}
