import { DefinitionError } from '@spargear/core';
import { bigintSpec, dateSpec, datetimeSpec, durationSpec, floatSpec, intSpec, sizeSpec } from '@spargear/specs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { helpOf, parser, read, refusal, SEEDED } from './helpers.js';

describe('duration', () => {
  test.each([
    ['1h30m', 5_400_000],
    ['1h 30m', 5_400_000],
    ['1.5 hours', 5_400_000],
    ['1w1d1h1m1s1ms', 694_861_001],
    ['1.005s', 1005],
    ['.5ms', 0.5],
    ['0', 0],
  ])('%s', (text, milliseconds) => expect(read('duration', text)).toBe(milliseconds));

  test.each(['', '30', '1h30', 'h', '-1s', '1M', '1y', '1m30m', '30m1h', '1,5h', '1:30', '1e3s', '1h!'])(
    '%j is refused',
    (text) => expect(refusal('duration', text)).toContain('such as 1h30m'),
  );

  test('a bare number has the unit that the program chose', () => {
    const type = durationSpec({ unit: 's', max: '3600' });
    expect(['15', ' 1.005 ', '.5', '0', '2m'].map((text) => read(type, text))).toEqual([15_000, 1005, 500, 0, 120_000]);
    for (const text of ['1m30', '1.2.3', '.', '-1', '']) expect(refusal(type, text)).toContain('such as 1h30m');
    expect(type.help).toBe('a number of seconds, or a duration such as 90s or 1h30m, at most 1h');
  });

  test('too long', () => expect(refusal('duration', '99999999999w')).toContain('too long'));

  test.each([
    [5_400_000, '1h30m'],
    [30 * 86_400_000, '30d'],
    [1000.1, '1s0.1ms'],
    [0, '0'],
    [Infinity, 'Infinity'],
  ])('the default %d is shown as %s', (preset, text) => {
    expect(helpOf(parser().addOptional({ type: 'duration', default: preset }))).toContain(`(default: ${text})`);
  });
});

describe('size', () => {
  test.each([
    ['10MB', 10_000_000],
    ['4KiB', 4096],
    ['4 kib', 4096],
    ['20Gi', 20 * 2 ** 30],
    ['1.5 ki', 1536],
    ['1KB', 1000],
    ['1.005kB', 1005],
    ['1.1GiB', 1_181_116_006],
    ['1PiB', 2 ** 50],
    ['512', 512],
    ['0B', 0],
  ])('%s', (text, bytes) => expect(read('size', text)).toBe(bytes));

  test.each(['', 'MB', '-1MB', '1,5MB', '10XB', '10i', '10Bi', '1MB2kB', '1constructor'])('%j is refused', (text) => {
    expect(refusal('size', text)).toContain('such as 10MB or 4KiB');
  });

  test('what has no one exact meaning is refused', () => {
    expect(refusal('size', '10M')).toContain('ambiguous; expected 10MB or 10MiB');
    expect(refusal('size', '1.5')).toContain('whole number of bytes');
    expect(refusal('size', '8PiB')).toContain('too large');
  });

  test.each([1000, 1024])('base %d settles a bare letter, and leaves full units alone', (base) => {
    const sizes = ['512M', '2k', '1.5G', '7', '1MB', '1MiB', '1Mi'].map((text) => read(sizeSpec({ base }), text));
    expect(sizes).toEqual([512 * base ** 2, 2 * base, 1.5 * base ** 3, 7, 1e6, 2 ** 20, 2 ** 20]);
    expect(read(sizeSpec({ base, max: '1G' }), '1g')).toBe(base ** 3);
  });

  test('a default is shown in its largest exact unit', () => {
    const subject = parser().addList({ type: 'size', default: [4096, 1e7, 1025] });
    expect(helpOf(subject)).toContain('(default: 4KiB, 10MB, 1025B)');
  });
});

test.each([durationSpec(), sizeSpec()])('what $name writes reads back', (spec) => {
  const property = fc.property(fc.oneof(fc.maxSafeNat(), fc.nat()), (value) => {
    expect(spec.fromString(spec.format(value))).toBe(value);
  });
  fc.assert(property, SEEDED);
});

describe('bounds', () => {
  test.each([
    [intSpec({ min: 1, max: 9 }), '1', 1, '0', 'from 1 to 9'],
    [intSpec({ min: 1, max: 9 }), '9', 9, '10', 'from 1 to 9'],
    [floatSpec({ min: 0 }), '0', 0, '-0.1', 'at least 0'],
    [floatSpec({ max: 0 }), '-0.5', -0.5, 'inf', 'at most 0'],
    [bigintSpec({ max: 2n ** 64n }), `${2n ** 64n}`, 2n ** 64n, `${2n ** 64n + 1n}`, 'at most 18446744073709551616'],
    [durationSpec({ min: 1000, max: '1h' }), '60m', 3_600_000, '61m', 'from 1s to 1h'],
    [sizeSpec({ min: '4KiB' }), '4096', 4096, '4kB', 'at least 4KiB'],
    [dateSpec({ min: '2020-01-01' }), '20200101', new Date('2020-01-01'), '20191231', '2020-01-01 or later'],
    [
      datetimeSpec({ max: new Date(0) }),
      '19700101T0000Z',
      new Date(0),
      '1971-01-01',
      '1970-01-01T00:00:00Z or earlier',
    ],
  ])('are inclusive, and stated in help and errors: %#', (type, inside, value, outside, allowed) => {
    expect(read(type, inside)).toEqual(value);
    expect(refusal(type, outside)).toContain(`(must be ${allowed})`);
    expect(helpOf(parser().addOptional('--x', { type }))).toContain(`, ${allowed}`);
  });

  test.each([
    [() => intSpec({ min: 2, max: 1 }), 'intSpec: min is above max'],
    [() => intSpec({ mn: 2 }), "intSpec has no option 'mn'; did you mean 'min'?"],
    [() => floatSpec({ max: NaN }), 'floatSpec: max is not a valid limit'],
    [() => dateSpec({ min: new Date('never') }), 'dateSpec: min is not a valid limit'],
    [() => sizeSpec({ base: 2 }), 'sizeSpec: base must be 1000 or 1024'],
    [() => durationSpec({ unit: 'y' }), 'durationSpec: unit must be "w" or'],
    [() => sizeSpec({ max: '1G' }), "sizeSpec: max cannot be '1G'"],
  ])('that make no sense are refused at once: %#', (define, message) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(message);
  });
});

test('boolean', () => {
  expect(['true', 'YES', 'On', '1'].map((text) => read('boolean', text))).toEqual([true, true, true, true]);
  expect(['False', 'no', 'OFF', '0'].map((text) => read('boolean', text))).toEqual([false, false, false, false]);
  for (const text of ['', '2', 'maybe']) expect(refusal('boolean', text)).toContain('expected true or false');
});
