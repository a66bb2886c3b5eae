import { createDecoder, decodeText } from '@spargear/core';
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

test('UTF-16 without a mark is refused unless it is asked for, and UTF-32 always', () => {
  const unmarked = Buffer.from('text', 'utf16le');
  expect(() => decodeText(unmarked)).toThrow('looks like UTF-16');
  expect(() => decodeText(Buffer.from(unmarked).swap16())).toThrow('looks like UTF-16');
  expect(decodeText(unmarked, 'utf-16le')).toBe('text');
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0))).toThrow('UTF-32');
});
