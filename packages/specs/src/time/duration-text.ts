// Lengths of time, from text to milliseconds and back.
import { DAY, MINUTE } from './calendar.js';
import { scale } from '../numbers/units.js';

/** Largest first. Months and years are left out, since they have no fixed length. */
const UNITS = [
  { symbol: 'w', length: 7 * DAY, spelling: /^(?:w|weeks?)$/ },
  { symbol: 'd', length: DAY, spelling: /^(?:d|days?)$/ },
  { symbol: 'h', length: 60 * MINUTE, spelling: /^(?:h|hrs?|hours?)$/ },
  { symbol: 'm', length: MINUTE, spelling: /^(?:m|mins?|minutes?)$/ },
  { symbol: 's', length: 1000, spelling: /^(?:s|secs?|seconds?)$/ },
  { symbol: 'ms', length: 1, spelling: /^(?:ms|milliseconds?)$/ },
];

const TERM = /(\d+(?:\.\d+)?|\.\d+) *([a-z]+) */gy;
const EXPECTED = 'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m';

export function parseDuration(text: string): number {
  const trimmed = text.trim();
  // Only zero is the same in every unit.
  if (trimmed === '0') return 0;
  let total = 0;
  let previous = Infinity;
  let read = 0;
  for (const [term, amount, name] of trimmed.matchAll(TERM)) {
    const unit = UNITS.find(({ spelling }) => spelling.test(name!));
    if (!unit || unit.length >= previous) break;
    total += scale(amount!, unit.length);
    previous = unit.length;
    read += term.length;
  }
  if (read === 0 || read < trimmed.length) throw new Error(EXPECTED);
  if (total > Number.MAX_SAFE_INTEGER) throw new Error('too long to count exactly in milliseconds');
  return total;
}

/** The units that the last amount in `text` can have: those smaller than the unit before it. */
export function unitsAfter(text: string): string[] {
  const before = /([a-z]+) *[\d.]+ *[a-z]*$/.exec(text)?.[1] ?? '';
  return UNITS.slice(UNITS.findIndex(({ spelling }) => spelling.test(before)) + 1).map(({ symbol }) => symbol);
}

export function formatDuration(milliseconds: number): string {
  // A program may use -1 or Infinity as its default for "never".
  if (milliseconds <= 0 || !Number.isFinite(milliseconds)) return String(milliseconds);
  let text = '';
  let rest = milliseconds;
  // People say 30d, not 4w2d.
  for (const { symbol, length } of UNITS.slice(1)) {
    const count = length === 1 ? Number(rest.toFixed(6)) : Math.floor(rest / length);
    if (count > 0) text += count + symbol;
    rest -= count * length;
  }
  return text;
}
