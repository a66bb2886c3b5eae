// Times as people name them, from now: `yesterday`, `2h ago`. Seconds since 1970 belong here too.
import { today } from './calendar.js';
import { parseDuration } from './duration-text.js';
import { scale } from '../numbers/units.js';

const DAYS = ['yesterday', 'today', 'tomorrow'];

export const TIME_WORDS = ['now', ...DAYS];

/** Turns `yesterday 10:15` into `2020-03-03 10:15`. Any other text stays as it is. */
export function withDayAsDate(text: string): string {
  return text.replace(/^[a-z]+(?= |$)/i, (word) => {
    const index = DAYS.indexOf(word.toLowerCase());
    return index < 0 ? word : today(index - 1);
  });
}

/** Reads `now`, `2h ago`, `in 2h` and `@1562622455`, and gives nothing for other forms. */
export function parseInstant(text: string): Date | undefined {
  if (/^now$/i.test(text)) return new Date();
  if (/ ago$/i.test(text)) return checked(Date.now() - parseDuration(text.slice(0, -' ago'.length)));
  if (/^in /i.test(text)) return checked(Date.now() + parseDuration(text.slice('in '.length)));
  const [, minus, seconds] = /^@(-?)(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  return checked(scale(seconds, minus ? -1000 : 1000), '; @ takes seconds since 1970, not milliseconds');
}

function checked(milliseconds: number, hint = ''): Date {
  const date = new Date(milliseconds);
  if (date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999) return date;
  throw new Error(`not within the years 0 to 9999${hint}`);
}
