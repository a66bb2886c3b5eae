import { createDecoder, type Io } from '@spargear/core';
import { descriptionIn } from './comment.js';

/** The comment is at the top, so a large bundle need not be read to its end. */
const HEAD_SIZE = 256 * 1024;

export function descriptionOf(file: string | URL, io: Io): string | undefined {
  return descriptionIn(readHead(file, io));
}

/** The start of a source file, or nothing if there is none to read: help must work without it. */
function readHead(file: string | URL, io: Io): string {
  try {
    const isUrl = typeof file !== 'string' || file.startsWith('file:');
    const path = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
    // A program that came through a pipe cannot be read again, and trying could wait for ever.
    if (!process.getBuiltinModule('node:fs').statSync(path).isFile()) return '';
    return createDecoder().write(io.readFile(path, HEAD_SIZE));
  } catch {
    return '';
  }
}
