import { type Io, systemReason } from '@spargear/core';
import { MAX_BYTES, MAX_MEBIBYTES } from './limits.js';

/** What `decode` makes of a file, or `undefined` if reading it fails with a code that `isAbsent` accepts. */
export function readFile<Content>(
  path: string,
  io: Io,
  decode: (bytes: Uint8Array) => Content,
  isAbsent: (code: string) => boolean,
  refuse: (reason: string) => never,
): Content | undefined {
  try {
    const bytes = io.readFile(path, MAX_BYTES);
    if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    return decode(bytes);
  } catch (error) {
    return isAbsent((error as NodeJS.ErrnoException).code ?? '') ? undefined : refuse(systemReason(error));
  }
}

/** A folder that cannot be entered has no files for us. A file that can be seen but not read is a mistake to report. */
export function isNotThere(code: string, path: string): boolean {
  if (code === 'ENOENT' || code === 'ENOTDIR') return true;
  if (!['EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG'].includes(code)) return false;
  try {
    process.getBuiltinModule('node:fs').lstatSync(path);
    return false;
  } catch {
    return true;
  }
}

/** Some loaders would keep a CR inside a text of several lines. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
