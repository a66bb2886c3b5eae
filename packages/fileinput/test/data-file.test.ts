import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { ArgumentParser } from '@spargear/core';
import { dataFile } from '@spargear/fileinput';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { parseJson } from '../src/data/json.js';
import { COMPRESSORS } from './support.js';

const parsePath = (path, options) =>
  new ArgumentParser().addPositional('data', { type: dataFile(options) }).tryParseArgs([path]);
const parse = (name, content, options) => parsePath(join(scratch({ [name]: content }), name), options);
const RICH = { when: new Date(0), tags: new Set(['a']), bytes: Buffer.of(1, 2) };

test.each([
  ['a.json', '{\n  "a": [1, null]\n}\n', { a: [1, null] }],
  ['a.json', '\ufeff"é"\r\n', 'é'],
  ['a.json', Buffer.from('\ufeff["é"]', 'utf16le'), ['é']],
  ['a.json', 'null', null],
  ['a.jsonl', '{"a":1}\r\n\r\n[2]\r\n', [{ a: 1 }, [2]]],
  ['a.NDJSON', '{"a":1}\n', [{ a: 1 }]],
  ['a.jsonl', '', []],
  ['export', '{"a":1}\n{"a":2}', [{ a: 1 }, { a: 2 }]],
  ['a.bin', serialize(RICH), RICH],
])('%s is read, gzipped or not: %#', (name, content, data) => {
  expect(parse(name, content).args).toEqual({ data });
  expect(parse(`${name}.gz`, gzipSync(content)).args).toEqual({ data });
});

test('no digit of a large integer is lost', () => {
  const digits = '12345678901234567891';
  const text = `{"${digits}": [-${digits}, 9007199254740991, 0.${digits}, ${digits}e-19, "\\" ${digits}"]}`;
  expect(parse('a', text).args.data).toEqual({
    [digits]: [-BigInt(digits), 9007199254740991, Number(`0.${digits}`), Number(`${digits}e-19`), `" ${digits}`],
  });
});

test('format and encoding settle what the file does not say', () => {
  expect(parse('a', '[1]', { format: 'jsonl' }).args.data).toEqual([[1]]);
  expect(parse('a', Buffer.from('"é"', 'latin1'), { encoding: 'latin1' }).args.data).toBe('é');
  expect(parse('a', Buffer.from('"é"', 'latin1'), { errors: 'replace' }).args.data).toBe('\ufffd');
});

test.each([
  ['a', ' \n', {}, 'it is empty'],
  ['a', '{"a":\n1,}', {}, "not valid JSON: line 2, column 3: remove the comma before '}'"],
  ['a', '1\n2\n', { format: 'json' }, 'not valid JSON: '],
  ['a', '1\n\n{oops}\n', {}, 'line 3 is not valid JSON: '],
  ['a', Buffer.from('[\n"é"]', 'latin1'), {}, 'not valid UTF-8 text on line 2'],
  ['a', '[1]', { format: 'v8' }, 'not valid v8.serialize data'],
  ['a', serialize(RICH).subarray(0, -3), {}, 'not valid v8.serialize data'],
  ['a', Buffer.concat([serialize(1), serialize(2)]), {}, 'there is more after the first v8.serialize value'],
  ['a.gz', gzipSync('[1, 2, 3]').subarray(0, -4), {}, 'the gzip data is truncated'],
  ['a.zip', 'PK\x03\x04', {}, 'zip data is not supported here'],
  ['a', '{\r\n  "dir": "C:\\Users\\me"\r\n}', {}, 'not valid JSON: line 2, column 13: a backslash starts an escape'],
  ['a.jsonl', '1\n"C:\\users"', {}, 'line 2 is not valid JSON: column 4: a backslash starts an escape'],
  ['a', '["C:\\"]', {}, 'not valid JSON: line 1, column 2: a string is not closed; write \\\\ for a backslash'],
  ['a', '[1] // one', {}, 'not valid JSON: line 1, column 5: JSON has no comments'],
  ['a.jsonl', '[1,\n2]', {}, 'line 1 is not valid JSON: column 4: expected a value, but the line ends'],
  ['a', '{"a": {"b": 1,\n"\\u0062": 2}}', {}, "line 2, column 1: the key 'b' is a duplicate"],
  ['a.jsonl', '{}\n{"a":1,"a":1}', {}, "line 2, column 8: the key 'a' is a duplicate"],
  ['a', '[1e1000]', {}, 'line 1, column 2: a number is too large'],
  ['a', `-${'9'.repeat(400)}.5`, {}, 'line 1, column 1: a number is too large'],
  ['a', '[0.01e-400]', {}, 'line 1, column 2: a number is too small'],
  ['a', '9'.repeat(100_001), {}, 'line 1, column 1: an integer has more than 100000 digits'],
  ['a', '['.repeat(200_000), {}, 'line 1, column 100002: it is nested more than 100000 deep'],
  ['a', '[1,[2]]', { maxValues: 3 }, 'it holds more than 3 values'],
  ['a', '[1,2]', { maxBytes: 4 }, 'larger than 4 bytes'],
  ['a.gz', gzipSync(`1${' '.repeat(2 ** 20)}`), { maxBytes: 2 ** 20 }, 'larger than 1 MiB once decompressed'],
])('a bad file is a usage error: %#', (name, content, options, reason) => {
  const { exitCode, error } = parse(name, content, options);
  expect(exitCode).toBe(2);
  expect(error.message).toMatch(/^argument data: invalid data file value: '/);
  expect(error.message).toContain(`${name}' (${reason}`);
});

test('a file of exactly the limit is accepted, and the limit can be lifted', () => {
  expect(parse('a', '[1,2]', { maxBytes: 5 }).args.data).toEqual([1, 2]);
  expect(parse('a', '{"a": [-1.5e3, true, "x\\", [y]:"], "b": {}}\n7', { maxValues: 7 }).ok).toBe(true);
  expect(parse('a', gzipSync('[1,2]'), { maxBytes: Infinity }).args.data).toEqual([1, 2]);
});

test.each([
  ['missing.json', 'cannot read: no such file or directory'],
  ['.', 'cannot read: is a directory'],
  ['/dev/zero', 'larger than 256 MiB'],
])('%s is a usage error', (path, reason) => {
  expect(parsePath(path).error.message).toContain(`(${reason})`);
});

test('- is stdin, even a slow one that does not block', () => {
  const cwd = scratch({
    'prog.js': `
      import { ArgumentParser } from '@spargear/core';
      import { dataFile } from '@spargear/fileinput';
      process.stdin;
      console.log(new ArgumentParser().addPositional('data', { type: dataFile() }).parseArgs().data);`,
  });
  expect(bash(cwd, `(printf '[1,'; sleep 0.5; printf '2]') | node prog.js -`).stdout).toBe('[ 1, 2 ]\n');
});

test('- and ~ follow the io of the call', async () => {
  const parser = new ArgumentParser().addPositional('data', { type: dataFile({ maxBytes: 5 }) });
  const env = { HOME: scratch({ 'a.json': '[1]' }) };
  expect(parser.parseArgs(['~/a.json'], { io: { env } }).data).toEqual([1]);
  expect(parser.parseArgs(['-'], { io: { stdin: new PassThrough().end('[2]') } }).data).toEqual([2]);
  const slowly = (...pieces) => parser.tryParseArgsAsync(['-'], { io: { stdin: Readable.from(pieces) } });
  expect((await slowly('[3', ']')).args.data).toEqual([3]);
  expect((await slowly('[3,', '4,5]')).error.message).toContain('larger than 5 bytes');
});

test('numbers at the edges of a float are kept', () => {
  expect(parse('a', '[1e300, "1e400,", 5e-324, 0e999, -0, 0.0e-999]').args.data).toEqual([
    1e300,
    '1e400,',
    5e-324,
    0,
    -0,
    0,
  ]);
});

test('a long array keeps its order', () => {
  const numbers = Array.from({ length: 140_000 }, (_, index) => index);
  for (const text of [`[${numbers}]`, numbers.join('\n')])
    expect(parse('a', text).args.data.join()).toBe(numbers.join());
});

test('a key is only data, whatever its name', () => {
  const text = '{"__proto__": {"admin": true}, "constructor": 1, "toString": null}';
  const { data } = parse('a', text).args;
  expect([JSON.stringify(data), data.admin]).toEqual([text.replaceAll(' ', ''), undefined]);
});

test('what is JSON, and what it means, is as JSON.parse has it', () => {
  const tokens = [...'[]{}",:\\-+.e01 \n\tu/', '"a"', '"b":', 'true', 'null', 'fals', '\\u00e9', '\\n', '[]'];
  const soup = fc.string({ unit: fc.constantFrom(...tokens), maxLength: 7 });
  const outcome = (read) => {
    try {
      return JSON.stringify(read(), (_, value) => (typeof value === 'bigint' ? Number(value) : value));
    } catch (error) {
      return /too (large|small)/.test(error.message) ? fc.pre(false) : 'refused';
    }
  };
  const property = fc.property(fc.oneof(soup, fc.json({ maxDepth: 3 })), (text) => {
    expect(outcome(() => parseJson(text, 'json'))).toBe(outcome(() => JSON.parse(text)));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

describe('under a cap on memory', () => {
  const show = (expression, name, content, mebibytes = 200) => {
    const source = `
      import { ArgumentParser } from '@spargear/core';
      import { dataFile } from '@spargear/fileinput';
      const { data } = new ArgumentParser().addPositional('data', { type: dataFile() }).parseArgs();
      console.log(${expression});`;
    return node(scratch({ 'prog.js': source, [name]: content }), [
      `--max-old-space-size=${mebibytes}`,
      'prog.js',
      name,
    ]);
  };
  const repeated = (text, megabytes) => Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(1.2e6, text))));

  test('an array may fill more of the heap for the moment in which it is put together', () => {
    expect(show('data.length', 'a.json', `[${'1,'.repeat(3_499_999)}1]`, 64).stdout).toBe('3500000\n');
  });

  test('blank lines take none', () => {
    expect(show('data', 'a.jsonl.gz', repeated('\n', 80)).stdout).toBe('[]\n');
  });

  test('millions of escapes are read beside a long id', () => {
    const text = `{"id": 9007199254740993, "text": "${'\\n'.repeat(5e6)}"}`;
    expect(show('data.id, data.text.length', 'a.json', text).stdout).toBe('9007199254740993n 5000000\n');
  });

  test('deep nesting is read', () => {
    expect(show('data.length', 'a.json', '[{"a":'.repeat(50_000) + '1' + '}]'.repeat(50_000)).stdout).toBe('1\n');
  });

  test('millions of numbers are read, and too many are refused, not an abort', () => {
    expect(show('data.length', 'a.json', `[${'1,'.repeat(5e6)}1]`).stdout).toBe('5000001\n');
    const { status, stderr } = show('data.length', 'a.json', `[${'1,'.repeat(12e6)}1]`);
    expect([status, stderr]).toEqual([2, expect.stringContaining('raise --max-old-space-size')]);
  });

  test.each(['{}\n', '"é"\n'])('too many of %j are refused, not an abort', (text) => {
    const { status, stderr } = show('data', 'a.jsonl.gz', repeated(text, 40));
    expect([status, stderr]).toEqual([2, expect.stringContaining("needs more than half of the heap's")]);
  });
});

test.each(['bzip2', 'xz'])('%s stops at the limit', (format) => {
  const { error } = parse('a', COMPRESSORS[format](' '.repeat(2 ** 21)), { maxBytes: 2 ** 20 });
  expect(error.message).toContain('larger than 1 MiB once decompressed');
});
