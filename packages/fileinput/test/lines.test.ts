import { CliError } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { node } from '../../../tools/testing/scratch.js';
import { LineSplitter } from '../src/lines.js';
import { all, inputOf, PRINT, program, untilError } from './support.js';

const linesOf = (content, options) => all(inputOf({ file: content }, options));
const LINES = ['één', '', '€ 😀\u2028\f'];
const CLEAN = `${LINES.join('\n')}\n`;
const utf16 = () => Buffer.from(`\ufeff${CLEAN}`, 'utf16le');

test.each([
  ['LF', CLEAN],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.slice(0, -1)],
  ['a BOM', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16()],
  ['UTF-16BE', utf16().swap16()],
])("%s gives a clean file's lines, in each file", async (_, content) => {
  expect(await all(inputOf({ a: content, b: content }))).toEqual([...LINES, ...LINES]);
});

test.each(['', '\ufeff'])('%j has no lines', async (content) => {
  expect(await linesOf(content)).toEqual([]);
});

test('keepEnds leaves each end as it was', async () => {
  expect(await linesOf('a\r\n\rb\n\nc', { keepEnds: true })).toEqual(['a\r\n', '\r', 'b\n', '\n', 'c']);
});

test.each([65_533, 65_534, 65_535, 131_070])('a character or a CRLF may straddle chunks, at %i', async (offset) => {
  const start = 'x'.repeat(offset);
  expect(await linesOf(`${start}😀\r\ny`)).toEqual([`${start}😀`, 'y']);
  expect(await linesOf(`${start}\r\ny`)).toEqual([start, 'y']);
  expect(await linesOf(`${start}\r\ny\r`, { keepEnds: true })).toEqual([`${start}\r\n`, 'y\r']);
});

/** The lines, and then the message of any error. */
function splitAll(splitter, texts) {
  const found = [];
  try {
    for (const [index, text] of [...texts, ''].entries()) {
      for (const lines of splitter.write(text, index === texts.length)) found.push(...lines);
    }
  } catch (error) {
    found.push(error.message);
  }
  return found;
}

test('where text is cut changes neither its lines nor which one is too long', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '€', '\r', '\n'), maxLength: 6 }));
  const property = fc.property(pieces, fc.boolean(), fc.integer({ min: 1, max: 20 }), (texts, keepEnds, limit) => {
    const whole = texts.join('').match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    const tooLong = whole.findIndex((line) => Buffer.byteLength(line.trim()) > limit);
    const expected = whole.map((line) => (keepEnds ? line : line.trim()));
    if (tooLong >= 0) expected.splice(tooLong, Infinity, `line ${tooLong + 1} is longer than ${limit} bytes`);
    expect(splitAll(new LineSplitter(keepEnds, limit), texts)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  ['latin1', [0xe9, 0x80], 'é€'],
  ['koi8-r', [0xc4, 0xc1], 'да'],
  ['shift_jis', [0x82, 0xa0], 'あ'],
  ['utf-16be', [0, 0x61], 'a'],
  ['latin1', [0xef, 0xbb, 0xbf, 0xc3, 0xa9], 'é'],
])('encoding %s reads %j', async (encoding, bytes, line) => {
  expect(await linesOf(Buffer.from(bytes), { encoding })).toEqual([line]);
});

test.each([
  ['a\xe9b', {}, 1],
  ['a\nb\xe2\x82', {}, 2],
  [`${'x\n'.repeat(5000)}caf\xe9\nmore\n`, {}, 5001],
  [`${'x\n'.repeat(32_768)}\xe9\n`, {}, 32_769],
  ['a\r\xe9', { keepEnds: true }, 2],
  ['a\rb\n\r\xe9', { delimiter: '\n' }, 2],
  ['a\n\0b\0\xe9', { delimiter: '\0' }, 3],
])('undecodable bytes give the lines before them, and then their file and line: %#', async (bytes, options, line) => {
  const input = inputOf({ good: 'fine', bad: Buffer.from(bytes, 'latin1') }, options);
  const { lines, error } = await untilError(input);
  expect(lines).toHaveLength(line);
  expect(error).toBeInstanceOf(CliError);
  expect(error.message).toBe(
    `cannot read '${input.paths[1]}': not valid UTF-8 text on line ${line}; convert the file to UTF-8`,
  );
});

test("errors: 'replace' reads on past undecodable bytes", async () => {
  const bytes = Buffer.from('caf\xe9\nna\xc3\xafve\n\xe2\x82', 'latin1');
  expect(await linesOf(bytes, { errors: 'replace' })).toEqual(['caf\ufffd', 'naïve', '\ufffd']);
});

test.each([
  ['10%\r99%\ndone\r\n', '\n', ['10%\r99%', 'done\r']],
  ['a\0b\0c\0d\0', '\0', ['a', 'b', 'c', 'd']],
  ['two\nlines\0\0last', '\0', ['two\nlines', '', 'last']],
  ['a\nb\n\nc\n', '\n\n', ['a\nb', 'c\n']],
])('%j with the delimiter %j', async (text, delimiter, lines) => {
  expect(await linesOf(text, { delimiter })).toEqual(lines);
  expect((await linesOf(text, { delimiter, keepEnds: true })).join('')).toBe(text);
});

test('where text is cut does not hide a delimiter', () => {
  const text = (maxLength, minLength = 0) => fc.string({ unit: fc.constantFrom('a', '€', '\n'), minLength, maxLength });
  const settings = [fc.array(text(6)), text(3, 1), fc.boolean(), fc.integer({ min: 1, max: 20 })];
  const property = fc.property(...settings, (texts, delimiter, keepEnds, limit) => {
    const whole = texts.join('').split(delimiter);
    const expected = whole.map((line, index) => (keepEnds && index < whole.length - 1 ? line + delimiter : line));
    if (whole.at(-1) === '') expected.pop();
    const tooLong = whole.findIndex((line) => Buffer.byteLength(line) > limit);
    if (tooLong >= 0) expected.splice(tooLong, Infinity, `line ${tooLong + 1} is longer than ${limit} bytes`);
    expect(splitAll(new LineSplitter(keepEnds, limit, delimiter), texts)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('UTF-16 without a BOM is refused, unless the encoding is given', async () => {
  const bytes = Buffer.from('some text\n', 'utf16le');
  await expect(linesOf(bytes)).rejects.toThrow('UTF-16 without a byte-order mark');
  expect(await linesOf(bytes, { encoding: 'utf-16le' })).toEqual(['some text']);
});

test('the limit on a line is adjustable, and counts bytes', async () => {
  expect(await linesOf('éé\r\n', { maxLineBytes: 4 })).toEqual(['éé']);
  await expect(linesOf('ok\nééa\n', { maxLineBytes: 4 })).rejects.toThrow(/file': line 2 is longer than 4 bytes$/);
});

test('by default, a line without an end stops at 64 MiB', () => {
  const { status, stderr } = node(program(PRINT), ['prog.js', '/dev/zero']);
  expect([status, stderr]).toEqual([1, "prog.js: error: cannot read '/dev/zero': line 1 is longer than 64 MiB\n"]);
});

test('lines may be larger than the heap', () => {
  const body = `for await (const line of infiles) console.log(line.length, line.indexOf('€'), line.at(-1));`;
  const cwd = program(body, { big: `${'plain'.repeat(4e6)}€\r\nshort\n${'plain'.repeat(6e6)}é` });
  const stdout = '20000001 20000000 €\n5 -1 t\n30000001 -1 é\n';
  expect(node(cwd, ['--max-old-space-size=32', 'prog.js', 'big'])).toEqual({ status: 0, stdout, stderr: '' });
});
