import { bounded, BOUNDS, type Bounds } from '../numbers/bounds.js';
import { localOffsets, MINUTE, parseDay, startOfLocalDay, today } from './calendar.js';
import { checkOneOf, checkOptions } from '../options.js';
import { parseInstant, TIME_WORDS, withDayAsDate } from './relative-time.js';
import type { NamedSpec } from '../value-spec.js';

export interface DatetimeOptions extends Bounds<Date> {
  /** Also read `now`, `today`, `yesterday`, `tomorrow`, `2h ago`, `in 2h` and `@1562622455`. */
  readonly relative?: boolean;
}

const FORM = 'YYYY-MM-DDTHH:MM[:SS[.fff]][Z|+HH:MM]';
const RELATIVE_FORMS = `now, today, yesterday, tomorrow, '2h ago', 'in 2h', @SECONDS or ${FORM}`;

const CLOCK = /^(?<hour>\d\d)(?<mark>:?)(?<minute>\d\d)(?:\k<mark>(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?/;
const OFFSET = /^ ?(?:Z|(?<sign>[+-])(?<hour>[01]\d|2[0-3])(?::?(?<minute>[0-5]\d))?)$/i;

function parseRelative(text: string): Date {
  return parseInstant(text.trim()) ?? parseDatetime(withDayAsDate(text.trim()), RELATIVE_FORMS);
}

function parseDatetime(text: string, forms: string): Date {
  const [day, time] = text.trim().split(/[T ](.*)/is);
  const midnight = parseDay(day!, forms);
  if (time === undefined) return new Date(startOfLocalDay(midnight));

  const clock = CLOCK.exec(time);
  if (!clock) throw new Error(`expected ${FORM}`);
  const reading = midnight + sinceMidnight(clock.groups!);
  const zone = time.slice(clock[0].length);
  return new Date(reading - (zone === '' ? localOffset(reading) : parseOffset(zone)));
}

function sinceMidnight({ hour, minute, second = '0', fraction = '' }: Record<string, string | undefined>): number {
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) {
    throw new Error('there is no such time; expected 00:00:00 to 23:59:59');
  }
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return (Number(hour) * 60 + Number(minute)) * MINUTE + Number(second) * 1000 + milliseconds;
}

function parseOffset(text: string): number {
  const fields = OFFSET.exec(text)?.groups;
  if (!fields) throw new Error(`expected ${FORM}`);
  const { sign, hour = '0', minute = '0' } = fields;
  return (sign === '-' ? -1 : 1) * (Number(hour) * 60 + Number(minute)) * MINUTE;
}

function localOffset(reading: number): number {
  const offsets = localOffsets(reading);
  if (offsets.length === 1) return offsets[0]!;
  if (offsets.length === 0) throw new Error('the local clocks skip this time; give another, or add Z or an offset');
  throw new Error(`the local clocks show this time twice; add ${offsets.map(formatOffset).join(' or ')}`);
}

function formatOffset(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

/**
 * Reads an ISO 8601 date and time. Without `Z` or an offset it is local time; a day alone is that day's start.
 * @example parser.addOptional('--since', { type: datetimeSpec({ relative: true }), default: '1h ago' })
 */
export function datetimeSpec(options: DatetimeOptions = {}): NamedSpec<Date, readonly ['timestamp', 't']> {
  checkOptions('datetimeSpec', options, [...BOUNDS, 'relative']);
  const { relative } = options;
  checkOneOf('datetimeSpec: relative', relative, [true, false]);
  const spec: NamedSpec<Date, readonly ['timestamp', 't']> = {
    name: 'datetime',
    names: ['timestamp', 't'],
    metavar: 'DATETIME',
    help: `a time such as ${relative ? "now, yesterday, '2h ago', " : ''}2020-03-04T10:15 (local) or 2020-03-04T10:15Z`,
    fromString: relative ? parseRelative : (text) => parseDatetime(text, FORM),
    format: (date) => date.toISOString().replace('.000Z', 'Z'),
    completer: () => [{ value: `${today()}T`, description: 'today', partial: true }, ...(relative ? TIME_WORDS : [])],
  };
  return bounded(spec, options, { moving: relative });
}
