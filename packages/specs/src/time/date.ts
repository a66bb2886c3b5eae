import { bounded, BOUNDS, type Bounds } from '../numbers/bounds.js';
import { parseDay, today } from './calendar.js';
import { checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

const FORM = 'YYYY-MM-DD';

// What a day becomes in JSON, and in a config file whose reader makes dates of its own.
const UTC_MIDNIGHT = /T00:00:00(?:\.0+)?Z$/;

/**
 * Reads a day, year first, as a `Date` at UTC midnight, whatever the time zone.
 * @example parser.addOptional('--since', { type: dateSpec({ min: '2020-01-01' }) })
 */
export function dateSpec(options: Bounds<Date> = {}): NamedSpec<Date, readonly ['date', 'd']> {
  checkOptions('dateSpec', options, BOUNDS);
  const spec: NamedSpec<Date, readonly ['date', 'd']> = {
    name: 'date',
    names: ['date', 'd'],
    metavar: 'DATE',
    help: `a date as ${FORM}`,
    fromString: (text) => new Date(parseDay(text.trim().replace(UTC_MIDNIGHT, ''), FORM)),
    format: (date) => date.toISOString().replace(UTC_MIDNIGHT, ''),
    completer: () => [{ value: today(), description: 'today' }],
  };
  return bounded(spec, options);
}
