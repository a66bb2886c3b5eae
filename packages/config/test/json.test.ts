import { TranslatableError } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadJson } from '../src/file/json.js';
import { parse } from './helpers.js';

const COMMENTED = `// Settings.
{
  /* "mode": "safe",
     was too slow */ "mode": "fast", // for now
  "tag": ["http://a/*b*/", "c,]",],
}
// The end, without a newline.`;

test.each(['app.json', 'app.jsonc', '.apprc', 'apprc'])('%s may have comments and trailing commas', (name) => {
  expect(parse({ name, file: COMMENTED }).args).toMatchObject({ mode: 'fast', tag: ['http://a/*b*/', 'c,]'] });
});

test('a file of nothing but comments has no settings', () => {
  expect(parse({ file: '// none\n/* yet */' }).args.maxJobs).toBe(1);
});

test.each([
  ['{\n  "tag": ["a",,]\n}', 'expected a value at line 2, column 15'],
  ['{,}', 'expected a key in double quotes at line 1, column 2'],
  ['{ "a": 1,\r\n \'b\': 2\r\n}', 'expected a key in double quotes at line 2, column 2'],
  ['{ "a" 1 }', "expected ':' at line 1, column 7"],
  ['{ "a": 1', "expected ',' or '}' at line 1, column 9"],
  ['{ "a": 007 }', "expected ',' or '}' at line 1, column 9"],
  ['{} x', 'expected the end of the file at line 1, column 4'],
  ['{} /* x', "no '*/' ends the comment at line 1, column 4"],
  ['{ "a": "b\n}', 'expected a closing quote at line 1, column 10'],
  ['{ "a": "\t" }', 'a tab or other control character must be written as an escape, such as \\t, at line 1, column 9'],
  ['{\n"a": "C:\\Users\\me" }', 'a backslash must be doubled (\\\\), or in a path replaced by /, at line 2, column 9'],
  ['{ "a": "d:\\users" }', 'a backslash must be doubled (\\\\), or in a path replaced by /, at line 1, column 11'],
  ['{ "mode": "fast",\n  "mode": "safe" }', "the key 'mode' is set a second time at line 2, column 3"],
  ['{ "limit": { "a": 1, "\\u0061": 2 } }', "the key 'a' is set a second time at line 1, column 22"],
])('%j is refused', (file, reason) => {
  expect(parse({ file })).toMatchObject({ exitCode: 2, message: `config file 'app.json': ${reason}` });
});

test('a key may be repeated if no value is lost', () => {
  expect(parse({ file: '{ "tag": ["a"], "tag": ["a"] }' }).args.tag).toEqual(['a']);
});

test('any JSON reads as JSON.parse has it, and a mistake after it is found where it is', () => {
  const parseJson = (json) =>
    loadJson(json, undefined, (text, values) => {
      throw new TranslatableError(text, values);
    });
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
    expect(parseJson(json)).toEqual(JSON.parse(json));
    expect(() => parseJson(`[${json}\n?]`)).toThrow(/ at line 2, column 1$/);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
