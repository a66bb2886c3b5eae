// The type `'duration'`, which reads `1h30m` or `2.5s` as a number of milliseconds.
import { makeHelp } from '../help.js';
import { MESSAGES } from '../messages.js';
import { BOUNDS, type Bounds, withBounds } from '../numbers/bounds.js';
import { completeUnit, multiplyExactly } from '../numbers/units.js';
import { validateOneOf, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { DAY, MINUTE } from './calendar.js';

/** The options of {@link durationSpec}. A limit that is a number is in milliseconds. */
export interface DurationOptions extends Bounds<number> {
  /**
   * The unit of a number that is typed without one: with `'s'`, `15` means 15 seconds. The result is still in
   * milliseconds. By default such a number is an error.
   */
  readonly unit?: keyof typeof UNIT_NAMES;
}

/** What help calls each value of the option `unit`. */
const UNIT_NAMES = {
  w: MESSAGES.weeks,
  d: MESSAGES.days,
  h: MESSAGES.hours,
  m: MESSAGES.minutes,
  s: MESSAGES.seconds,
  ms: MESSAGES.milliseconds,
};

const BARE_AMOUNT = /^\s*[\d.]+\s*$/;

/** Largest first. Months and years are left out, since they have no fixed length. */
const UNITS = [
  { symbol: 'w', length: 7 * DAY, spelling: /^(?:w|weeks?)$/ },
  { symbol: 'd', length: DAY, spelling: /^(?:d|days?)$/ },
  { symbol: 'h', length: 60 * MINUTE, spelling: /^(?:h|hrs?|hours?)$/ },
  { symbol: 'm', length: MINUTE, spelling: /^(?:m|mins?|minutes?)$/ },
  { symbol: 's', length: 1000, spelling: /^(?:s|secs?|seconds?)$/ },
  { symbol: 'ms', length: 1, spelling: /^(?:ms|milliseconds?)$/ },
];

/** One amount and its unit, such as `1.5h` or `30 minutes`. */
const TERM = /(\d+(?:\.\d+)?|\.\d+) *([a-z]+) */gy;

/**
 * A type that reads a length of time such as `1h30m` or `2.5s`, as a number of milliseconds.
 * The units are `w`, `d`, `h`, `m`, `s` and `ms`.
 * @example
 * ```ts
 * parser.addOptional('--timeout', { type: durationSpec({ max: '1h' }), default: '30s' });
 * ```
 */
export function durationSpec(options: DurationOptions = {}): NamedSpec<number, readonly ['duration']> {
  validateOptions('durationSpec', options, { ...BOUNDS, unit: true });
  const { unit } = options;
  validateOneOf('durationSpec: unit', unit, Object.keys(UNIT_NAMES));
  const spec: NamedSpec<number, readonly ['duration']> = {
    name: MESSAGES.durationType,
    names: ['duration'],
    metavar: 'DURATION',
    help: unit ? makeHelp(MESSAGES.durationHelpWithUnit, { unit: { text: UNIT_NAMES[unit] } }) : MESSAGES.durationHelp,
    fromString: (text) => parseDuration(unit && BARE_AMOUNT.test(text) ? text.trim() + unit : text),
    format: formatDuration,
    completer: (prefix) => completeUnit(prefix, unitsAfter(prefix)),
  };
  return withBounds(spec, options);
}

/** The milliseconds in a text of one or more terms, largest unit first. */
export function parseDuration(text: string): number {
  const trimmed = text.trim();
  // Zero needs no unit, since it is the same in all of them.
  if (trimmed === '0') return 0;
  let total = 0;
  let previous = Infinity;
  let consumed = 0;
  for (const [term, amount, name] of trimmed.matchAll(TERM)) {
    const unit = UNITS.find(({ spelling }) => spelling.test(name!));
    if (!unit || unit.length >= previous) break;
    total += multiplyExactly(amount!, unit.length);
    previous = unit.length;
    consumed += term.length;
  }
  if (consumed === 0 || consumed < trimmed.length) throw new Error(MESSAGES.expectedDuration);
  if (total > Number.MAX_SAFE_INTEGER) throw new Error(MESSAGES.durationTooLong);
  return total;
}

/** For tab completion: the units that the last amount in `text` can have, which are those below the previous unit. */
function unitsAfter(text: string): string[] {
  const before = /([a-z]+) *[\d.]+ *[a-z]*$/.exec(text)?.[1] ?? '';
  return UNITS.slice(UNITS.findIndex(({ spelling }) => spelling.test(before)) + 1).map(({ symbol }) => symbol);
}

function formatDuration(milliseconds: number): string {
  // A program may use -1 or Infinity as its default for "never".
  if (milliseconds <= 0 || !Number.isFinite(milliseconds)) return String(milliseconds);
  let text = '';
  let rest = milliseconds;
  // Weeks are skipped, because people say 30d and not 4w2d.
  for (const { symbol, length } of UNITS.slice(1)) {
    const count = length === 1 ? Number(rest.toFixed(6)) : Math.floor(rest / length);
    if (count > 0) text += count + symbol;
    rest -= count * length;
  }
  return text;
}
