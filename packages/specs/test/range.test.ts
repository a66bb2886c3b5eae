import { Range } from '@spargear/specs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parser, read, refusal, SEEDED } from './helpers.js';

test.each([
  ['3', [0, 1, 2]],
  ['2:5', [2, 3, 4]],
  ['0:10:4', [0, 4, 8]],
  ['-2:1', [-2, -1, 0]],
  ['3:-3:-2', [3, 1, -1]],
  ['1_000:1_002', [1000, 1001]],
  ['5:1', []],
  ['-3', []],
])('%s', (text, numbers) => {
  expect([...read('range', text)]).toEqual(numbers);
});

test('a negative start is not taken for an option', () => {
  expect(parser().addPositional({ type: 'range' }).parseArgs(['-5:-1']).range).toEqual(new Range(-5, -1));
});

test.each(['', ':', ':5', '1:', '1::2', '1:2:3:4', '1.5', '1-5', '1..5', '0x10', '1e3'])('%j is refused', (text) => {
  expect(refusal('range', text)).toContain('expected whole numbers as STOP, START:STOP or START:STOP:STEP');
});

test('a step of 0 is refused, and so is what cannot be counted exactly', () => {
  expect(refusal('range', '0:5:0')).toContain('STEP must not be 0');
  expect(refusal('range', '9007199254740993')).toContain('within ±9007199254740991');
  expect(refusal('range', '-9007199254740991:9007199254740991')).toContain('too far apart');
  expect(() => new Range(0, 1.5)).toThrow(RangeError);
});

test('a huge range is never stored, and can be iterated again', () => {
  const range = read('range', '0:1000000000000');
  expect([range.length, range.at(-1), range.includes(999_999_999_999)]).toEqual([1e12, 999_999_999_999, true]);
  const [first, second] = range;
  const [again] = range;
  expect([first, second, again]).toEqual([0, 1, 0]);
});

test('length, at and includes agree with an array', () => {
  const small = fc.integer({ min: -30, max: 30 });
  const probe = fc.oneof(small, fc.constantFrom(0.5, -0.5, -1.5, NaN, Infinity, -Infinity));
  const property = fc.property(small, small, small.filter(Boolean), probe, (start, stop, step, number) => {
    const array = [];
    for (let value = start; step > 0 ? value < stop : value > stop; value += step) array.push(value);
    const range = read('range', String(new Range(start, stop, step)));
    expect([...range]).toEqual(array);
    expect(range.length).toBe(array.length);
    expect([range.at(number), range.includes(number)]).toEqual([array.at(number), array.includes(number)]);
  });
  fc.assert(property, SEEDED);
});

test('a default cannot be changed by one parse for the next', () => {
  const { range } = parser()
    .addOptional({ type: 'range', default: new Range(0, 3) })
    .parseArgs([]);
  expect(() => (range.stop = 9)).toThrow(TypeError);
});

test('the class stands for its spec', () => {
  expect([...parser().addPositional('pages', { type: Range }).parseArgs(['1:3']).pages]).toEqual([1, 2]);
});
