// Calendar arithmetic in milliseconds. `Date.parse` is not used: it guesses at formats, and turns 30 February into a
// day in March. A "wall time" here is what a clock shows, counted as if that clock were in UTC.
import { type Message, TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const SEPARATED = /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)$/;
const COMPACT = /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/;
/** A date with the year last, in which either of the first two numbers could be the month. */
const YEAR_LAST = /^\d\d?([-/.])\d\d?\1(?:\d\d|\d{4})$/;

/** Like `Date.UTC`, which would read the years 0 to 99 as 1900 to 1999. */
function utcMidnight(year: number, monthIndex: number, day: number): number {
  return new Date(0).setUTCFullYear(year, monthIndex, day);
}

/** Parses a day that is written year first, and returns its UTC midnight. `form` is what an error asks for. */
export function parseDay(text: string, form: string | Message): number {
  const fields = (SEPARATED.exec(text) ?? COMPACT.exec(text))?.groups;
  if (!fields) {
    throw new TranslatableError(YEAR_LAST.test(text) ? MESSAGES.ambiguousDate : MESSAGES.expectedForm, { form });
  }
  const midnight = utcMidnight(Number(fields.year), Number(fields.month) - 1, Number(fields.day));
  if (new Date(midnight).getUTCMonth() !== Number(fields.month) - 1) {
    throw new TranslatableError(MESSAGES.noSuchDay, { form });
  }
  return midnight;
}

/** How far local time is ahead of UTC at an instant. `getTimezoneOffset` drops the seconds that old offsets have. */
function offsetAt(instant: number): number {
  const local = new Date(instant);
  const seconds = (local.getHours() * 60 + local.getMinutes()) * 60 + local.getSeconds();
  const midnight = utcMidnight(local.getFullYear(), local.getMonth(), local.getDate());
  return midnight + seconds * 1000 + local.getMilliseconds() - instant;
}

/** The offsets from UTC that a local wall time can have: none if daylight saving skips it, and two if it repeats it. */
export function localOffsets(wallTime: number): number[] {
  const nearby = new Set([offsetAt(wallTime - DAY), offsetAt(wallTime + DAY)]);
  return [...nearby].filter((offset) => offsetAt(wallTime - offset) === offset);
}

/** The first instant of the local day whose wall time starts at `midnight`. Some zones skip 00:00, and start later. */
export function startOfLocalDay(midnight: number): number {
  return midnight - (localOffsets(midnight)[0] ?? offsetAt(midnight - DAY));
}

/** Today's local date as YYYY-MM-DD, or the date that is `daysLater` days after it. */
export function today(daysLater = 0): string {
  const now = Date.now();
  return new Date(now + offsetAt(now) + daysLater * DAY).toISOString().slice(0, 10);
}
