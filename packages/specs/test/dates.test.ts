import { dateSpec, datetimeSpec } from '@spargear/specs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, helpOf, parser, read, refusal, SEEDED, setEnv } from './helpers.js';

const ZONES = ['UTC', 'America/New_York', 'Asia/Kathmandu', 'Pacific/Kiritimati', 'Australia/Lord_Howe'];
const iso = (type, text) => read(type, text).toISOString();

describe('date', () => {
  test.each(ZONES)('every spelling is UTC midnight in %s', (zone) => {
    setEnv('TZ', zone);
    for (const text of ['2020-03-04', '2020-3-4', '2020/03/04', '2020.3.4', '20200304', ' 2020-03-04\r']) {
      expect(iso('date', text)).toBe('2020-03-04T00:00:00.000Z');
    }
  });

  test('leap days and early years', () => {
    expect(iso('date', '2020-02-29')).toBe('2020-02-29T00:00:00.000Z');
    expect(iso('date', '0099-01-01')).toBe('0099-01-01T00:00:00.000Z');
  });

  test.each(['2021-02-30', '2021-02-29', '1900-02-29', '2020-13-01', '2020-00-10', '2020-01-00', '03042020'])(
    '%s is no day',
    (text) => expect(refusal('date', text)).toContain('there is no such day; expected YYYY-MM-DD'),
  );

  test.each(['03/04/2020', '3.4.2020', '03-04-20'])('%s is ambiguous', (text) => {
    expect(refusal('date', text)).toContain('ambiguous; expected YYYY-MM-DD');
  });

  test.each(['', '2020', '2020-03', '202034', '2020-03/04', 'March 4', '2020-03-04T10:00:00Z', '2020-03-04T00:00:00'])(
    '%j is refused',
    (text) => expect(refusal('date', text)).toContain('(expected YYYY-MM-DD)'),
  );

  test('a day that a config reader has made into a Date', () => {
    const config = { name: 'config', resolveValue: () => ({ value: new Date('2020-03-04'), source: 'config' }) };
    expect(parser().use(config).addOptional({ type: 'date' }).parseArgs([]).date).toEqual(new Date('2020-03-04'));
  });

  test('choices and defaults are compared and shown as days', () => {
    const day = new Date('2020-03-04');
    const subject = parser().addOptional({ type: 'date', choices: [day], default: day });
    expect(subject.parseArgs(['-d', '20200304']).date).toEqual(day);
    expect(errorOf(subject, ['-d', '2020-03-05']).message).toContain("(choose from '2020-03-04')");
    expect(helpOf(subject)).toContain('(default: 2020-03-04)');
  });
});

describe('datetime', () => {
  test.each([
    ['2020-03-04T10:15Z', '2020-03-04T10:15:00.000Z'],
    ['2020-03-04 10:15:30Z', '2020-03-04T10:15:30.000Z'],
    ['2020-03-04t10:15:30.5z', '2020-03-04T10:15:30.500Z'],
    ['2020-03-04T10:15:30,123999Z', '2020-03-04T10:15:30.123Z'],
    ['2020-03-04T10:15+05:30', '2020-03-04T04:45:00.000Z'],
    ['2020-03-04T10:15-00:30', '2020-03-04T10:45:00.000Z'],
    ['2020-03-04 23:15:00 -0800', '2020-03-05T07:15:00.000Z'],
    ['2020-03-04T10:15+01', '2020-03-04T09:15:00.000Z'],
    ['20200304T101530Z', '2020-03-04T10:15:30.000Z'],
    ['2020-03-04T10:15', '2020-03-04T15:15:00.000Z'],
    ['2020-07-04 10:15', '2020-07-04T14:15:00.000Z'],
    ['2020-03-04', '2020-03-04T05:00:00.000Z'],
  ])('%s in New York', (text, instant) => {
    setEnv('TZ', 'America/New_York');
    expect(iso('datetime', text)).toBe(instant);
  });

  test.each(['', '10:15', '1583316900', '2020-03-04T', '2020-03-04T10', '2020-03-04T10:15.5', '2020-03-04T10:1530'])(
    '%j is refused',
    (text) => expect(refusal('datetime', text)).toContain('expected YYYY-MM-DDTHH:MM[:SS[.fff]][Z|+HH:MM]'),
  );

  test.each([' PM', ' EST', '+24:00', '+01:60', '+1', 'Z+01'])('the ending %j is refused', (ending) => {
    expect(refusal('datetime', `2020-03-04T10:15${ending}`)).toContain('expected YYYY-MM-DDTHH:MM');
  });

  test.each(['2021-02-30T10:00', '2020-03-04T24:00', '2020-03-04T10:60', '2020-03-04T23:59:60Z'])(
    '%s does not roll over',
    (text) => expect(refusal('datetime', text)).toContain('there is no such'),
  );

  test('a local time that the clocks skip or repeat is not guessed', () => {
    setEnv('TZ', 'America/New_York');
    expect(refusal('datetime', '2020-03-08T02:30')).toContain('the local clocks skip this time');
    expect(refusal('datetime', '2020-11-01T01:30')).toContain('twice; add -04:00 or -05:00');
    expect(iso('datetime', '2020-03-08T03:00')).toBe('2020-03-08T07:00:00.000Z');
    expect(iso('datetime', '2020-11-01T02:00')).toBe('2020-11-01T07:00:00.000Z');
  });

  test('a day without a midnight starts when its clocks do', () => {
    setEnv('TZ', 'America/Sao_Paulo');
    expect(iso('datetime', '2018-11-04')).toBe('2018-11-04T03:00:00.000Z');
  });

  test.each(ZONES)('local time agrees with Date in %s', (zone) => {
    setEnv('TZ', zone);
    const days = fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    const property = fc.property(days, (day) => {
      const text = `${day.toISOString().slice(0, 10)}T12:34:56.789`;
      expect(datetimeSpec().fromString(text)).toEqual(new Date(text));
    });
    fc.assert(property, SEEDED);
  });
});

test('what format writes reads back', () => {
  const instants = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const property = fc.property(instants, (instant) => {
    const day = new Date(instant.toISOString().slice(0, 10));
    expect(datetimeSpec().fromString(datetimeSpec().format(instant))).toEqual(instant);
    expect(dateSpec().fromString(dateSpec().format(day))).toEqual(day);
  });
  fc.assert(property, SEEDED);
});
