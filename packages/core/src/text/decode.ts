import { isAscii } from '../io/files.js';

/** Decodes one file, piece by piece. Both methods throw on bytes that the encoding does not allow. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  /** Returns what was held back, and throws if the file stops in the middle of a character. */
  end(): string;
}

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Enough to tell a byte-order mark, or UTF-16 that lacks one. */
const HEAD_LENGTH = 8;

/**
 * The one way that spargear turns a file's bytes into text: a byte-order mark decides the encoding and is dropped;
 * without one, `encoding` (any `TextDecoder` label, by default UTF-8) applies. Nothing is guessed or replaced.
 */
export function createDecoder(encoding?: string): Decoder {
  let decoder = new TextDecoder(encoding, { fatal: true });
  /** The first bytes, until they are known to be plain text or not. */
  let head: Uint8Array | undefined = new Uint8Array();
  let betweenUtf8Characters = false;

  function decode(bytes: Uint8Array, more: boolean): string {
    if (head) {
      bytes = head.length > 0 ? Buffer.concat([head, bytes]) : bytes;
      // Ordinary text is not held back, since a pipe's first line may be all that comes for a while.
      if (more && bytes.length < HEAD_LENGTH && !bytes.some((byte) => byte === 0x0a || byte === 0x0d)) {
        head = Uint8Array.from(bytes);
        return '';
      }
      head = undefined;
      decoder = new TextDecoder(encodingOf(bytes, encoding), { fatal: true });
    }
    // Most text is ASCII, which can be copied several times faster than a TextDecoder reads it.
    if (betweenUtf8Characters && isAscii(bytes)) {
      return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    }
    betweenUtf8Characters = decoder.encoding === 'utf-8' && (bytes.at(-1) ?? 0x80) < 0x80;
    try {
      // Always as a stream: otherwise Node reads windows-1252 as ISO 8859-1.
      return decoder.decode(bytes, { stream: true }) + (more ? '' : decoder.decode());
    } catch (cause) {
      throw new Error(`not valid ${decoder.encoding.toUpperCase()} text`, { cause });
    }
  }

  return { write: (bytes) => decode(bytes, true), end: () => decode(new Uint8Array(), false) };
}

/** The encoding of a file that starts with `head`. Refuses those that would otherwise be read as text full of NULs. */
function encodingOf(head: Uint8Array, given: string | undefined): string | undefined {
  const startsWith = (mark: readonly number[]): boolean => mark.every((byte, index) => head[index] === byte);
  if (startsWith([0xff, 0xfe, 0, 0]) || startsWith([0, 0, 0xfe, 0xff])) throw new Error('UTF-32 is not supported');
  const declared = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(mark))?.[0] ?? given;
  const zeros = Array.from(head.subarray(0, HEAD_LENGTH), (byte) => Number(byte === 0)).join('');
  if (declared === undefined && (zeros === '01010101' || zeros === '10101010')) {
    throw new Error('looks like UTF-16 without a byte-order mark');
  }
  return declared;
}

/** Decodes a whole file by the rules of {@link createDecoder}. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const decoder = createDecoder(encoding);
  return decoder.write(bytes) + decoder.end();
}
