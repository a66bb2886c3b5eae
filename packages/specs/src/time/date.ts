// The type `'date'`, for a day without a time.
import { MESSAGES } from '../messages.js';
import { BOUNDS, type Bounds, withBounds } from '../numbers/bounds.js';
import { validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { parseDay, today } from './calendar.js';

const FORM = 'YYYY-MM-DD';

/** This time is accepted after a day, because JSON writes dates so, and TOML and YAML loaders produce them so. */
const UTC_MIDNIGHT = /T00:00:00(?:\.0+)?Z$/;

/**
 * A type that reads a day such as `2020-03-04`, as a `Date` at midnight UTC in every time zone.
 * Read the result with `getUTCDate()` or `toISOString()`.
 * @example
 * ```ts
 * parser.addOptional('--since', { type: dateSpec({ min: '2020-01-01' }) });
 * ```
 */
export function dateSpec(options: Bounds<Date> = {}): NamedSpec<Date, readonly ['date', 'd']> {
  validateOptions('dateSpec', options, BOUNDS);
  const spec: NamedSpec<Date, readonly ['date', 'd']> = {
    name: MESSAGES.dateType,
    names: ['date', 'd'],
    metavar: 'DATE',
    help: MESSAGES.dateHelp,
    fromString: (text) => new Date(parseDay(text.trim().replace(UTC_MIDNIGHT, ''), FORM)),
    format: (date) => date.toISOString().replace(UTC_MIDNIGHT, ''),
    completer: () => [{ value: today(), description: MESSAGES.today }],
  };
  return withBounds(spec, options);
}
