// Turns text into the bytes of an output file. Node's `TextEncoder` writes only UTF-8.
import { decodeText, DefinitionError, quote, TranslatableError } from '@spargear/core';
import type { TextSettings } from './decode.js';
import { MESSAGES } from './messages.js';

/** Encodes text in one encoding. */
export interface Encoder {
  /** Throws on a character that the encoding lacks, unless `errors` is `'replace'`. */
  encode(text: string): Uint8Array;
  /** The byte-order mark that a new file starts with. */
  readonly mark?: Uint8Array;
}

const QUESTION_MARK = 0x3f;

/** Makes an encoder for UTF-8, UTF-16 or any single-byte encoding that `TextDecoder` can read. */
export function createEncoder({ encoding: label, errors }: TextSettings): Encoder {
  const encoding = label === undefined ? 'utf-8' : new TextDecoder(label).encoding;
  if (label === undefined || encoding === 'utf-8') return { encode: (text) => Buffer.from(text) };
  if (encoding === 'utf-16be') return { encode: (text) => Buffer.from(text, 'utf16le').swap16() };
  if (encoding === 'utf-16le') {
    // The label `utf-16` does not state the byte order, so the file has to, with a byte-order mark.
    const mark = /le$/i.test(label) ? undefined : Uint8Array.of(0xff, 0xfe);
    return { encode: (text) => Buffer.from(text, 'utf16le'), mark };
  }
  const bytes = bytesOfCharacters(label, encoding);
  const byteOf = (character: string): number => {
    const byte = bytes.get(character) ?? (errors === 'replace' ? QUESTION_MARK : undefined);
    if (byte !== undefined) return byte;
    throw new TranslatableError(MESSAGES.missingCharacter, { encoding: label, character: quote(character) });
  };
  return { encode: (text) => Uint8Array.from(text, byteOf) };
}

/** Builds the table of a single-byte encoding by decoding all 256 bytes. */
function bytesOfCharacters(label: string, encoding: string): Map<string, number> {
  const allBytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = [...decodeText(allBytes, label, { errors: 'replace' })];
  // `TextDecoder` reads ISO 8859-1, -9 and -11 as Windows code pages, which put `€` and more at 0x80 to 0x9F. In the
  // ISO standards those bytes are control characters, and other programs will read the file that way.
  const codePage = /^windows-(\d+)/.exec(encoding)?.[1];
  const isIso = codePage !== undefined && !label.includes(codePage) && characters[0x80] !== '\ufffd';
  for (let byte = 0x80; isIso && byte < 0xa0; byte++) characters[byte] = String.fromCharCode(byte);
  const bytes = new Map(characters.map((character, byte) => [character, byte]));
  bytes.delete('\ufffd');
  return bytes;
}

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;

/** Throws a `DefinitionError` if the encoding is unknown, or is needed for writing and can only be read. */
export function validateEncoding(label: string, forWriting: boolean): void {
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
