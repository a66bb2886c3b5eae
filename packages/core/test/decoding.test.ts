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
  expect(decodeText(new Uint8Array())).toBe('');
});

test('a file that stops inside a character is refused', () => {
  expect(() => decodeText(Buffer.from(TEXT).subarray(0, -1))).toThrow('not valid UTF-8 text');
});
