// Days and clock times, as milliseconds. `Date.parse` is no help: it guesses, and rolls 30 February into March.

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const SEPARATED = /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)$/;
const COMPACT = /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/;
const ANY_ORDER = /^\d\d?([-/.])\d\d?\1(?:\d\d|\d{4})$/;

/** `Date.UTC`, but that would read the years 0 to 99 as 1900 to 1999. */
function utcMidnight(year: number, monthIndex: number, day: number): number {
  return new Date(0).setUTCFullYear(year, monthIndex, day);
}

/** UTC midnight of a day that is written year first. `form` is what to ask for instead of anything else. */
export function parseDay(text: string, form: string): number {
  const fields = (SEPARATED.exec(text) ?? COMPACT.exec(text))?.groups;
  if (!fields) {
    throw new Error(`${ANY_ORDER.test(text) ? 'the order of day and month is ambiguous; ' : ''}expected ${form}`);
  }
  const midnight = utcMidnight(Number(fields.year), Number(fields.month) - 1, Number(fields.day));
  if (new Date(midnight).getUTCMonth() !== Number(fields.month) - 1) {
    throw new Error(`there is no such day; expected ${form}`);
  }
  return midnight;
}

/** How far the local clock is ahead of UTC. `getTimezoneOffset` drops the seconds that old zones have. */
function offsetAt(instant: number): number {
  const local = new Date(instant);
  const seconds = (local.getHours() * 60 + local.getMinutes()) * 60 + local.getSeconds();
  const midnight = utcMidnight(local.getFullYear(), local.getMonth(), local.getDate());
  return midnight + seconds * 1000 + local.getMilliseconds() - instant;
}

/** The offsets under which the local clock shows `reading`: none if the clocks skip it, two if they repeat it. */
export function localOffsets(reading: number): number[] {
  const nearby = new Set([offsetAt(reading - DAY), offsetAt(reading + DAY)]);
  return [...nearby].filter((offset) => offsetAt(reading - offset) === offset);
}

/** The first instant of a local day, which is later than 00:00 where the clocks skip midnight. */
export function startOfLocalDay(midnight: number): number {
  return midnight - (localOffsets(midnight)[0] ?? offsetAt(midnight - DAY));
}

/** The day on the local calendar, or one so many days later, as YYYY-MM-DD. */
export function today(daysLater = 0): string {
  const now = Date.now();
  return new Date(now + offsetAt(now) + daysLater * DAY).toISOString().slice(0, 10);
}
