import { join } from 'node:path';
import { serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { ArgumentParser } from '@spargear/core';
import { dataFile } from '@spargear/fileinput';
import { expect, test } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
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
});

test.each([
  ['a', ' \n', {}, 'it is empty'],
  ['a', '{"a":\n1,}', {}, 'not valid JSON: '],
  ['a', '1\n2\n', { format: 'json' }, 'not valid JSON: '],
  ['a', '1\n\n{oops}\n', {}, 'line 3 is not valid JSON: '],
  ['a', Buffer.from('"é"', 'latin1'), {}, 'not valid UTF-8 text'],
  ['a', '[1]', { format: 'v8' }, 'not valid v8.serialize data'],
  ['a', serialize(RICH).subarray(0, -3), {}, 'not valid v8.serialize data'],
  ['a', Buffer.concat([serialize(1), serialize(2)]), {}, 'there is more after the first v8.serialize value'],
  ['a.gz', gzipSync('[1, 2, 3]').subarray(0, -4), {}, 'the gzip data is truncated'],
  ['a.xz', COMPRESSORS.xz('1'), {}, 'xz data is not supported here'],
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

test('a number beyond the range of a float is refused, not read as Infinity', () => {
  expect(parse('a.json', '{"a": 1e400}').error.message).toContain('a number is too large');
  expect(parse('a.json', '[1e300, "1e400,"]').args.data).toEqual([1e300, '1e400,']);
});
