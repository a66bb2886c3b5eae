import { DefinitionError, quote } from '@spargear/core';

export interface Encoder {
  encode(text: string): Uint8Array;
  /** The byte-order mark that a new file starts with. */
  readonly mark?: Uint8Array;
}

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;

/** The reverse of `TextDecoder`, for UTF-8, UTF-16 and the encodings with one byte to a character. */
export function createEncoder(label: string | undefined): Encoder {
  const encoding = label === undefined ? 'utf-8' : new TextDecoder(label).encoding;
  if (label === undefined || encoding === 'utf-8') return { encode: (text) => Buffer.from(text) };
  if (encoding === 'utf-16be') return { encode: (text) => Buffer.from(text, 'utf16le').swap16() };
  if (encoding === 'utf-16le') {
    // A label that does not state the byte order leaves that to the file.
    const mark = /le$/i.test(label) ? undefined : Uint8Array.of(0xff, 0xfe);
    return { encode: (text) => Buffer.from(text, 'utf16le'), mark };
  }
  if (MULTI_BYTE.test(encoding)) throw new DefinitionError(`FileType can read ${encoding}, but cannot write it`);
  return singleByteEncoder(label);
}

function singleByteEncoder(label: string): Encoder {
  // To `TextDecoder`, ASCII is another name for windows-1252.
  const allBytes = Uint8Array.from({ length: /ascii/i.test(label) ? 128 : 256 }, (_, byte) => byte);
  // Without `stream`, some versions of Node mistake windows-1252 for ISO 8859-1.
  const characters = [...new TextDecoder(label).decode(allBytes, { stream: true })];
  const bytes = new Map(characters.map((character, byte) => [character, byte]));
  bytes.delete('\ufffd');
  const byteOf = (character: string): number => {
    const byte = bytes.get(character);
    if (byte === undefined) throw new Error(`${label} has no character ${quote(character)}`);
    return byte;
  };
  return { encode: (text) => Uint8Array.from(text, byteOf) };
}
