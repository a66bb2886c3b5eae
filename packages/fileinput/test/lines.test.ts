import { CliError } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { node } from '../../../tools/testing/scratch.js';
import { LineSplitter } from '../src/lines.js';
import { all, inputOf, PRINT, program } from './support.js';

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

test('where text is cut changes neither its lines nor which one is too long', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '€', '\r', '\n'), maxLength: 6 }));
  const property = fc.property(pieces, fc.boolean(), fc.integer({ min: 1, max: 20 }), (texts, keepEnds, limit) => {
    const whole = texts.join('').match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    const tooLong = whole.findIndex((line) => Buffer.byteLength(line.trim()) > limit);
    const expected = whole.map((line) => (keepEnds ? line : line.trim()));
    if (tooLong >= 0) expected.splice(tooLong, Infinity, `line ${tooLong + 1} is longer than ${limit} bytes`);

    const splitter = new LineSplitter(keepEnds, limit);
    const found = [];
    try {
      for (const [index, text] of [...texts, ''].entries()) {
        for (const lines of splitter.write(text, index === texts.length)) found.push(...lines);
      }
    } catch (error) {
      found.push(error.message);
    }
    expect(found).toEqual(expected);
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
  ['a\xe9b', ''],
  ['a\nb\xe2\x82', ', somewhere after line 1'],
  [`${'x\n'.repeat(32_768)}\xe9\n`, ', somewhere after line 32768'],
])('undecodable bytes are a CliError that names the file: %#', async (bytes, where) => {
  const input = inputOf({ good: 'fine\n', bad: Buffer.from(bytes, 'latin1') });
  const error = await all(input).catch((error) => error);
  expect(error).toBeInstanceOf(CliError);
  expect(error.message).toBe(`cannot read '${input.paths[1]}': not valid UTF-8 text${where}`);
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
