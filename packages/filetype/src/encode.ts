import { decodeText, DefinitionError, quote } from '@spargear/core';
import type { TextSettings } from './decode.js';

export interface Encoder {
  encode(text: string): Uint8Array;
  /** The byte-order mark that a new file starts with. */
  readonly mark?: Uint8Array;
}

const QUESTION_MARK = 0x3f;

/** The reverse of `TextDecoder`, for UTF-8, UTF-16 and the encodings with one byte to a character. */
export function createEncoder({ encoding: label, errors }: TextSettings): Encoder {
  const encoding = label === undefined ? 'utf-8' : new TextDecoder(label).encoding;
  if (label === undefined || encoding === 'utf-8') return { encode: (text) => Buffer.from(text) };
  if (encoding === 'utf-16be') return { encode: (text) => Buffer.from(text, 'utf16le').swap16() };
  if (encoding === 'utf-16le') {
    // A label that does not state the byte order leaves that to the file.
    const mark = /le$/i.test(label) ? undefined : Uint8Array.of(0xff, 0xfe);
    return { encode: (text) => Buffer.from(text, 'utf16le'), mark };
  }
  const bytes = bytesOfCharacters(label, encoding);
  const byteOf = (character: string): number => {
    const byte = bytes.get(character) ?? (errors === 'replace' ? QUESTION_MARK : undefined);
    if (byte === undefined) throw new Error(`${label} has no character ${quote(character)}`);
    return byte;
  };
  return { encode: (text) => Uint8Array.from(text, byteOf) };
}

function bytesOfCharacters(label: string, encoding: string): Map<string, number> {
  const allBytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = [...decodeText(allBytes, label, { errors: 'replace' })];
  // `TextDecoder` reads ISO 8859-1, -9 and -11 as the Windows code pages that add `€` and more to them. In the standards
  // themselves, and so for the programs that will read the file, those bytes are controls.
  const codePage = /^windows-(\d+)/.exec(encoding)?.[1];
  const isStandard = codePage !== undefined && !label.includes(codePage) && characters[0x80] !== '\ufffd';
  for (let byte = 0x80; isStandard && byte < 0xa0; byte++) characters[byte] = String.fromCharCode(byte);
  const bytes = new Map(characters.map((character, byte) => [character, byte]));
  bytes.delete('\ufffd');
  return bytes;
}

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;

export function checkEncoding(label: string, forWriting: boolean): void {
  let encoding: string;
  try {
    ({ encoding } = new TextDecoder(label));
  } catch (cause) {
    throw new DefinitionError(`FileType: unknown encoding ${quote(String(label))}`, { cause });
  }
  if (forWriting && MULTI_BYTE.test(encoding)) {
    throw new DefinitionError(`FileType can read ${encoding}, but cannot write it`);
  }
}
