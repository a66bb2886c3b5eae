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

  test.each(['{a: 1, "a": 2}', "{'a': 1, \\u0061: 2}"])('%s has one key twice', (text) => {
    expect(refusal('literal', text)).toContain("the key 'a' is given twice");
  });

  test('keys may be spelt like values', () => {
    expect(read('literal', '{null: 1, Infinity: {true: true,},}')).toEqual({ null: 1, Infinity: { true: true } });
  });

  test('a string is not taken for the choice that it spells', () => {
    const subject = parser().addOptional({ type: 'literal', choices: [1, 'auto'] });
    expect(errorOf(subject, ['--literal', '"1"']).message).toContain("(choose from '1', 'auto')");
  });
});

describe('json', () => {
  test.each(['', 'word', '{a:1}', "'a'", '[1,]', '007', '0x10', 'NaN', '1 // one'])('%j is refused', (text) =>
    expect(refusal('json', text)).toContain('(expected JSON: '),
  );

  test('a string of five million escapes can stand beside a large integer', () => {
    const { id, text } = jsonSpec().fromString(`{"text":"${'\\"'.repeat(5e6)}","id":9007199254740993}`);
    expect([id, text === '"'.repeat(5e6)]).toEqual([9007199254740993n, true]);
  });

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

  test.each(['0.1', '1.10', '-0.0', '0e999', '1E+23', '5e-324', '0.10000000000000001', '3.14159265358979323846'])(
    '%s is a float as programs write it',
    (text) => expect(spec.fromString(`[${text}]`)).toEqual([Number(text)]),
  );

  test.each([
    ['[1e999]', '1e999 is too large for a number'],
    ['{"a":-1e999}', '1e999 is too large for a number'],
    ['1e-999', 'would be rounded to 0;'],
    ['9007199254740993.0', 'would be rounded to 9007199254740992;'],
    ['[1.2345678901234567891e19]', 'would be rounded to 12345678901234567000;'],
    ['1.000000000000000001', 'would be rounded to 1;'],
    ['{"a":1,"b":{"a":2},"a":3}', "the key 'a' is given twice"],
    ['[{"a":{"__proto__":1,"_\\u005fproto__":1}}]', "the key '__proto__' is given twice"],
  ])('%s is refused, since something would be lost', (text, reason) => expect(refusal(spec, text)).toContain(reason));

  test('nesting has a limit', () => {
    const nested = (depth) => `${'[{"a":'.repeat(depth / 2)}12345678901234567890${'}]'.repeat(depth / 2)}`;
    expect(spec.format(spec.fromString(nested(1000)))).toBe(nested(1000));
    for (const depth of [1002, 20_000]) expect(() => spec.fromString(nested(depth))).toThrow('more than 1000 levels');
  });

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
