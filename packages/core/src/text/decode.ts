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

/**
 * The one way that spargear turns a file's bytes into text: a byte-order mark decides the encoding and is dropped;
 * without one, `encoding` (any `TextDecoder` label) applies. Nothing is guessed or replaced.
 */
export function createDecoder(encoding = 'utf-8'): Decoder {
  let decoder = new TextDecoder(encoding, { fatal: true });
  /** The first bytes, for as long as they could still become a mark. */
  let head: Uint8Array | undefined = new Uint8Array();

  function decode(bytes: Uint8Array, more: boolean): string {
    if (head) {
      const start = head.length > 0 ? Buffer.concat([head, bytes]) : bytes;
      const found = BYTE_ORDER_MARKS.find(([, mark]) =>
        mark.every((byte, i) => i >= start.length || start[i] === byte),
      );
      if (found && start.length >= found[1].length) {
        decoder = new TextDecoder(found[0], { fatal: true });
      } else if (found && more) {
        head = Uint8Array.from(start);
        return '';
      }
      head = undefined;
      bytes = start;
    }
    try {
      return decoder.decode(bytes, { stream: more });
    } catch (cause) {
      throw new Error(`not valid ${decoder.encoding.toUpperCase()} text`, { cause });
    }
  }

  return { write: (bytes) => decode(bytes, true), end: () => decode(new Uint8Array(), false) };
}

/** Decodes a whole file by the rules of {@link createDecoder}. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const decoder = createDecoder(encoding);
  return decoder.write(bytes) + decoder.end();
}
