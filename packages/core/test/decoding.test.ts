import { createDecoder, decodeText } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const TEXT = 'é 漢 😀';
const marked = Buffer.from(`\ufeff${TEXT}`, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', marked],
  ['UTF-16BE', Buffer.from(marked).swap16()],
])('%s decodes when it comes a byte at a time', (_, bytes) => {
  const decoder = createDecoder();
  expect([...bytes].map((byte) => decoder.write(Uint8Array.of(byte))).join('') + decoder.end()).toBe(TEXT);
});

test('a mark outranks the given encoding, and bytes that only begin like one do not', () => {
  expect(decodeText(marked, 'latin1')).toBe(TEXT);
  expect(decodeText(Uint8Array.of(0xef, 0xbb), 'latin1')).toBe('ï»');
  expect(decodeText(Uint8Array.of(0x80, 0xe9), 'cp1252')).toBe('€é');
  expect(decodeText(new Uint8Array())).toBe('');
});

test('a file that stops inside a character is refused', () => {
  expect(() => decodeText(Buffer.from(TEXT).subarray(0, -1))).toThrow('not valid UTF-8 text');
});

test('ASCII between other pieces changes nothing', () => {
  const decoder = createDecoder();
  const pieces = ['first line\n', 'ascii', '\ufeffé', 'ascii'];
  expect(pieces.map((piece) => decoder.write(Buffer.from(piece)))).toEqual(pieces);
  decoder.write(Uint8Array.of(0xc3));
  expect(() => decoder.write(Buffer.from('ascii'))).toThrow('not valid UTF-8 text');
});

test('a short first line is not held back', () => {
  expect(createDecoder().write(Buffer.from('y\n'))).toBe('y\n');
});

const byteByByte = (bytes, ...settings) => {
  const decoder = createDecoder(...settings);
  return [...bytes].map((byte) => decoder.write(Uint8Array.of(byte))).join('') + decoder.end();
};

test.each(['text', 'Привет', '1\n', '7', 'שלום', 'Ελλάδα 1', 'สวัสดี', '你好\n', 'こんにちは\r\n', 'नमस्ते दुनिया'])(
  '%j in UTF-16 without a mark is refused, unless it is asked for',
  (text) => {
    const little = Buffer.from(text, 'utf16le');
    for (const bytes of [little, Buffer.from(little).swap16()]) {
      expect(() => decodeText(bytes)).toThrow('looks like UTF-16');
      expect(() => decodeText(bytes, undefined, { errors: 'replace' })).toThrow('looks like UTF-16');
    }
    expect(decodeText(little, 'utf-16le')).toBe(text);
  },
);

test.each(['H', 'Hi', '\ufeffHi', 'Привет\n', '😀\n'])('%j in UTF-32 is refused', (text) => {
  const little = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  for (const bytes of [little, Buffer.from(little).swap32()]) {
    expect(() => decodeText(bytes)).toThrow('UTF-32 is not supported');
    expect(() => byteByByte(bytes)).toThrow('UTF-32 is not supported');
  }
});

test.each([
  'a\0b',
  'a\0b\n',
  './a.txt\0./b c.txt\0',
  `${'\0'.repeat(99)}rotated\n`,
  'crash\n\0\0\0\0\0\0boot\n',
  '1\t2\t3\t4\n',
  '1\x012\x013\x014\x015\n',
  '|\b/\b-\b\\\b',
  '\x1b[1m\x1b[0m\n',
])('%j is UTF-8 with controls in it', (text) => {
  expect(decodeText(Buffer.from(text))).toBe(text);
});

test.each([
  [undefined, 'utf8', [0xe9, 0x0a], 'not valid UTF-8 text'],
  [undefined, 'utf8', [0xf0, 0x9f], 'not valid UTF-8 text'],
  ['utf-16le', 'utf16le', [0x00, 0xdc, 0x0a, 0], 'not valid UTF-16LE text'],
])('bad bytes are found exactly, wherever the file is cut: %s %s %j', (encoding, written, bad, fault) => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\ufffd', '\r', '\n'), maxLength: 12 });
  const property = fc.property(texts, fc.integer({ min: 1, max: 9 }), (rest, size) => {
    const good = `ok${rest}`;
    const bytes = Buffer.concat([Buffer.from(good, written), Buffer.from(bad)]);
    const message = `${fault} on line ${good.split(/\r\n?|\n/).length}; convert`;
    const decoder = createDecoder(encoding);
    let text = '';
    expect(() => {
      for (let start = 0; start < bytes.length; start += size)
        text += decoder.write(bytes.subarray(start, start + size));
      decoder.end();
    }).toThrow(message);
    expect(text + decoder.failure.textBefore).toBe(good);
    expect(() => decodeText(bytes, encoding)).toThrow(message);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the line is exact far into a file', () => {
  const bytes = Buffer.concat([Buffer.from('größer 漢\n'.repeat(50_000)), Buffer.of(0xe9), Buffer.from('\nmore\n')]);
  expect(() => decodeText(bytes)).toThrow('not valid UTF-8 text on line 50001; convert the file to UTF-8');
});

test.each([
  ['ascii', 'c3a9', 'not valid ASCII text'],
  ['ANSI_X3.4-1968', 'e9', 'not valid ASCII text'],
  ['shift_jis', '820a', 'not valid SHIFT_JIS text'],
  // 똠, and a Hong Kong character.
  ['windows-949', '8c63', 'a character that this runtime cannot read as EUC-KR'],
  ['big5-hkscs', '8859', 'a character that this runtime cannot read as BIG5'],
])('%s does not misread %s', (encoding, hex, fault) => {
  const bytes = Buffer.from(`610a${hex}`, 'hex');
  expect(() => decodeText(bytes, encoding)).toThrow(`${fault} on line 2`);
  expect(decodeText(bytes, encoding, { errors: 'replace' })).toMatch(/^a\n\ufffd/);
});

test.each([
  ['windows-949', 'c7d1b1db', '한글'],
  ['big5', 'a4a4a4e5', '中文'],
  ['shift_jis', '82a01a1c7f', 'あ\x1a\x1c\x7f'],
  ['ibm866', 'a4a01a', 'да\x1a'],
  ['ascii', 'efbbbfc3a9', 'é'],
])('%s reads %s', (encoding, hex, text) => {
  expect(byteByByte(Buffer.from(hex, 'hex'), encoding)).toBe(text);
});

test("errors: 'replace' marks bad bytes, and keeps all around them", () => {
  const bytes = Buffer.from('caf\xe9\nna\xc3\xafve\n\xe2\x82', 'latin1');
  expect(decodeText(bytes, undefined, { errors: 'replace' })).toBe('caf\ufffd\nnaïve\n\ufffd');
  expect(byteByByte(bytes, undefined, { errors: 'replace' })).toBe('caf\ufffd\nnaïve\n\ufffd');
});
