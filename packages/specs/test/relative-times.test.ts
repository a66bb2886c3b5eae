import { datetimeSpec } from '@spargear/specs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { helpOf, parser, read, refusal, setEnv } from './helpers.js';

const type = datetimeSpec({ relative: true });

// In Berlin it is 00:30 on 30 March, and the day before had 23 hours.
beforeEach(() => {
  setEnv('TZ', 'Europe/Berlin');
  vi.setSystemTime('2020-03-29T22:30Z');
});
afterEach(() => void vi.useRealTimers());

test.each([
  ['now', '2020-03-29T22:30Z'],
  [' NOW ', '2020-03-29T22:30Z'],
  ['today', '2020-03-30T00:00+02:00'],
  ['Yesterday', '2020-03-29T00:00+01:00'],
  ['tomorrow', '2020-03-31T00:00+02:00'],
  ['yesterday 10:15', '2020-03-29T10:15+02:00'],
  ['2h ago', '2020-03-29T20:30Z'],
  ['1 day 30 minutes ago', '2020-03-28T22:00Z'],
  ['in 90s', '2020-03-29T22:31:30Z'],
  ['@1562622455', '2019-07-08T21:47:35Z'],
  ['@1.005', '1970-01-01T00:00:01.005Z'],
  ['@-1', '1969-12-31T23:59:59Z'],
  ['2020-03-04T10:15Z', '2020-03-04T10:15Z'],
])('%j', (text, instant) => expect(read(type, text)).toEqual(new Date(instant)));

test.each([
  ['soon', "now, today, yesterday, tomorrow, '2h ago'"],
  ['2h', "'2h ago'"],
  ['@', '@SECONDS'],
  ['1562622455', '@SECONDS'],
  ['@1562622455000', 'seconds since 1970, not milliseconds'],
  ['2 ago', 'expected amounts of w, d, h'],
  ['1 month ago', 'expected amounts of w, d, h'],
  ['1M ago', 'expected amounts of w, d, h'],
  ['999999w ago', 'the years 0 to 9999'],
  ['yesterday 02:30', 'skip this time'],
])('%j is refused', (text, reason) => expect(refusal(type, text)).toContain(reason));

test.each(['now', 'yesterday', '2h ago', '@0'])('%j needs the option', (text) => {
  expect(refusal('datetime', text)).toContain('expected YYYY-MM-DD');
});

test('limits and defaults move with the clock', () => {
  const recent = datetimeSpec({ relative: true, min: '1h ago', max: 'now' });
  const subject = parser().addOptional('--until', { type: recent, default: 'now' });
  vi.setSystemTime('2020-03-30T08:00Z');
  expect(subject.parseArgs([]).until).toEqual(new Date('2020-03-30T08:00Z'));
  expect(read(recent, '1h ago')).toEqual(new Date('2020-03-30T07:00Z'));
  for (const text of ['61m ago', 'in 1s']) expect(refusal(recent, text)).toContain('must be from 1h ago to now');
  expect(helpOf(subject)).toContain('from 1h ago to now (default: now)');
});

test('TAB offers the words', () => {
  expect(type.completer('')).toEqual(expect.arrayContaining(['now', 'yesterday']));
});
