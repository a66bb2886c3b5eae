import { decodeText, type Io, systemReason } from '@spargear/core';
import { MAX_BYTES, MAX_MEBIBYTES } from './limits.js';

/** A file's text, or `undefined` if reading it fails with one of the codes in `absent`. */
export function readText(
  path: string,
  io: Io,
  absent: readonly string[],
  refuse: (reason: string) => never,
): string | undefined {
  try {
    const bytes = io.readFile(path, MAX_BYTES);
    if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    // Some loaders would keep a CR inside a text of several lines.
    return decodeText(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    return absent.includes((error as NodeJS.ErrnoException).code!) ? undefined : refuse(systemReason(error));
  }
}
