// The type `'datetime'`, which reads ISO 8601 times and, if asked, relative ones such as `yesterday` and `2h ago`.
import { type Message, TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { BOUNDS, type Bounds, withBounds } from '../numbers/bounds.js';
import { multiplyExactly } from '../numbers/units.js';
import { validateOneOf, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { localOffsets, MINUTE, parseDay, startOfLocalDay, today } from './calendar.js';
import { parseDuration } from './duration.js';

/** The options of {@link datetimeSpec}. */
export interface DatetimeOptions extends Bounds<Date> {
  /**
   * Also accepts `now`, `today`, `yesterday`, `tomorrow`, `2h ago`, `in 2h`, and `@1562622455` for seconds since 1970.
   * Limits and defaults can be written so too, as in `max: 'now'`. Default `false`.
   */
  readonly relative?: boolean;
}

const FORM = 'YYYY-MM-DDTHH:MM[:SS[.fff]][Z|+HH:MM]';
const RELATIVE_FORMS: Message = {
  text: MESSAGES.or,
  values: { first: "now, today, yesterday, tomorrow, '2h ago', 'in 2h', @SECONDS", second: FORM },
};
/** In the order of the calendar. */
const DAY_NAMES = ['yesterday', 'today', 'tomorrow'];

const CLOCK = /^(?<hour>\d\d)(?<mark>:?)(?<minute>\d\d)(?:\k<mark>(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?/;
const OFFSET = /^ ?(?:Z|(?<sign>[+-])(?<hour>[01]\d|2[0-3])(?::?(?<minute>[0-5]\d))?)$/i;

function parseRelative(text: string): Date {
  return parseInstant(text.trim()) ?? parseDatetime(expandDayName(text.trim()), RELATIVE_FORMS);
}

/** Parses `now`, `2h ago`, `in 2h` and `@1562622455`. It returns `undefined` for text of any other form. */
function parseInstant(text: string): Date | undefined {
  if (/^now$/i.test(text)) return new Date();
  if (/ ago$/i.test(text)) return validatedDate(Date.now() - parseDuration(text.slice(0, -' ago'.length)));
  if (/^in /i.test(text)) return validatedDate(Date.now() + parseDuration(text.slice('in '.length)));
  const [, minus, seconds] = /^@(-?)(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  return validatedDate(multiplyExactly(seconds, minus ? -1000 : 1000), MESSAGES.epochOutOfRange);
}

/** Throws for a year that does not have four digits, since `format` could not write it in a form that is accepted. */
function validatedDate(milliseconds: number, reason: string = MESSAGES.yearOutOfRange): Date {
  const date = new Date(milliseconds);
  if (date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999) return date;
  throw new Error(reason);
}

/** Turns `yesterday 10:15` into `2020-03-03 10:15`. Any other text stays as it is. */
function expandDayName(text: string): string {
  return text.replace(/^[a-z]+(?= |$)/i, (word) => {
    const index = DAY_NAMES.indexOf(word.toLowerCase());
    return index < 0 ? word : today(index - 1);
  });
}

/** Parses a day, with an optional time and offset. `forms` is what an error about the day asks for. */
function parseDatetime(text: string, forms: string | Message): Date {
  const [day, time] = text.trim().split(/[T ](.*)/is);
  const midnight = parseDay(day!, forms);
  if (time === undefined) return new Date(startOfLocalDay(midnight));

  const clock = CLOCK.exec(time);
  if (!clock) throw new TranslatableError(MESSAGES.expectedForm, { form: FORM });
  const wallTime = midnight + sinceMidnight(clock.groups!);
  const zone = time.slice(clock[0].length);
  return new Date(wallTime - (zone === '' ? localOffset(wallTime) : parseOffset(zone)));
}

/** The milliseconds from midnight to a time of day that `CLOCK` has matched. */
function sinceMidnight({ hour, minute, second = '0', fraction = '' }: Record<string, string | undefined>): number {
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) {
    throw new Error(MESSAGES.noSuchTime);
  }
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return (Number(hour) * 60 + Number(minute)) * MINUTE + Number(second) * 1000 + milliseconds;
}

function parseOffset(text: string): number {
  const fields = OFFSET.exec(text)?.groups;
  if (!fields) throw new TranslatableError(MESSAGES.expectedForm, { form: FORM });
  const { sign, hour = '0', minute = '0' } = fields;
  return (sign === '-' ? -1 : 1) * (Number(hour) * 60 + Number(minute)) * MINUTE;
}

/** The local offset from UTC for a time that was given without one. It throws rather than guess around a clock change. */
function localOffset(wallTime: number): number {
  const [first, second] = localOffsets(wallTime);
  if (first === undefined) throw new Error(MESSAGES.skippedLocalTime);
  if (second === undefined) return first;
  throw new TranslatableError(MESSAGES.repeatedLocalTime, { first: formatOffset(first), second: formatOffset(second) });
}

function formatOffset(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

/**
 * A type that reads an ISO 8601 date and time, such as `2020-03-04T10:15Z`, as a `Date`. Without `Z` or an offset it
 * is local time. A day without a time is the start of that local day.
 * @example
 * ```ts
 * parser.addOptional('--since', { type: datetimeSpec({ relative: true }), default: '1h ago' });
 * ```
 */
export function datetimeSpec(options: DatetimeOptions = {}): NamedSpec<Date, readonly ['timestamp', 't']> {
  validateOptions('datetimeSpec', options, { ...BOUNDS, relative: true });
  const { relative } = options;
  validateOneOf('datetimeSpec: relative', relative, [true, false]);
  const spec: NamedSpec<Date, readonly ['timestamp', 't']> = {
    name: MESSAGES.datetimeType,
    names: ['timestamp', 't'],
    metavar: 'DATETIME',
    help: relative ? MESSAGES.relativeDatetimeHelp : MESSAGES.datetimeHelp,
    fromString: relative ? parseRelative : (text) => parseDatetime(text, FORM),
    format: (date) => date.toISOString().replace('.000Z', 'Z'),
    completer: () => [
      { value: `${today()}T`, description: MESSAGES.today, partial: true },
      ...(relative ? ['now', ...DAY_NAMES] : []),
    ],
  };
  return withBounds(spec, options, { relative });
}
