import { type Io, quote } from '@spargear/core';
import { STDIN } from './paths.js';

export const MEBIBYTE = 2 ** 20;

export function formatLimit(bytes: number): string {
  return bytes % MEBIBYTE === 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} bytes`;
}

/** A file, as messages name it. */
export function nameOf(path: string): string {
  return path === STDIN ? 'standard input' : quote(path);
}

export function warn(io: Io, path: string, message: string): void {
  const prog = process.getBuiltinModule('node:path').basename(io.script);
  io.stderr.write(`${prog}: warning: ${nameOf(path)}: ${message}\n`);
}
