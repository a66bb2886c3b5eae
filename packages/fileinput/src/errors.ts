// Wording that the errors and warnings of this package share.
import { type Io, quote } from '@spargear/core';
import { STDIN } from './paths.js';

export const MEBIBYTE = 2 ** 20;

/** Words a size limit, as `64 MiB` or `100 bytes`. */
export function formatLimit(bytes: number): string {
  return bytes % MEBIBYTE === 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} bytes`;
}

/** How a message names a file: its quoted path, or "standard input". */
export function displayName(path: string): string {
  return path === STDIN ? 'standard input' : quote(path);
}

export function warn(io: Io, path: string, message: string): void {
  const prog = process.getBuiltinModule('node:path').basename(io.script);
  io.stderr.write(`${prog}: warning: ${displayName(path)}: ${message}\n`);
}
