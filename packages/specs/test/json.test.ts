import { jsonSpec, literalSpec } from '@spargear/specs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, helpOf, parser, read, refusal, SEEDED } from './helpers.js';

describe('literal', () => {
  test.each([
    ['{"four":4,six:6}', { four: 4, six: 6 }],
    ["[1, 'two', .5, +3, 0x10,]", [1, 'two', 0.5, 3, 16]],
    ['true', true],
    ['null', null],
    ['-Infinity', -Infinity],
    ['"7"', '7'],
  ])('%s', (text, value) => expect(read('literal', text)).toEqual(value));

  test.each(['', ' word ', '007', '1.2.3', '1+1', '{a:', 'undefined', 'process.exit(1)', '//host/share', '1234e567'])(
    '%j stays text',
    (text) => expect(read('literal', text)).toBe(text),
  );

  test('large integers are found among JSON5 that looks like them', () => {
    const text = `{a1: -0xFFFFFFFFFFFFFFFF, /* " 1 */ 'it\\'s 2': +9007199254740993, // ' 3\n é4: [NaN, -Infinity, -0, 5.]}`;
    expect(read('literal', text)).toEqual({
      a1: -(2n ** 64n - 1n),
      "it's 2": 9007199254740993n,
      é4: [NaN, -Infinity, -0, 5],
    });
  });

  test('a string is not taken for the choice that it spells', () => {
    const subject = parser().addOptional({ type: 'literal', choices: [1, 'auto'] });
    expect(errorOf(subject, ['--literal', '"1"']).message).toContain("(choose from '1', 'auto')");
  });
});

describe('json', () => {
  test.each(['', 'word', '{a:1}', "'a'", '[1,]', '007', '0x10', 'NaN', '1 // one', '[1e999]'])(
    '%j is refused',
    (text) => expect(refusal('json', text)).toContain('(expected JSON: '),
  );

  test('a default is shown as JSON', () => {
    const subject = parser().addOptional({ type: 'json', default: { a: ['b', 1n] } });
    expect(helpOf(subject)).toContain('(default: {"a":["b",1]})');
    expect(helpOf(parser().addOptional({ type: 'json', default: [1, 2] }))).toContain('(default: [1,2])');
  });
});

describe.each([jsonSpec(), literalSpec()])('$name', (spec) => {
  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', 9007199254740993n],
    ['-12345678901234567890', -12345678901234567890n],
    ['9'.repeat(400), 10n ** 400n - 1n],
    ['1e21', 1e21],
    [
      '{"id":[12345678901234567890,1.5,"12345678901234567890"]}',
      { id: [12345678901234567890n, 1.5, '12345678901234567890'] },
    ],
  ])('loses no digit: %#', (text, value) => expect(read(spec, text)).toEqual(value));

  test.each(['1', '12345678901234567890'])('__proto__ is a key like any other, beside %s', (number) => {
    const value = read(spec, `{"__proto__":{"admin":${number}}}`);
    expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined]);
  });

  test('what it writes reads back, with or without a large integer', () => {
    const exact = (value) => !/(?<![.\d])\d{16,}/.test(JSON.stringify(value));
    const values = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
    const property = fc.property(values.filter(exact), (value) => {
      for (const whole of [value, [value, 2n ** 64n]]) expect(spec.fromString(spec.format(whole))).toEqual(whole);
    });
    fc.assert(property, SEEDED);
  });
});
