// Small helpers for file system calls, which reading and writing share.
import { CliError, quote, reasonOf } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { STANDARD } from './standard.js';

/** Returns `node:fs`. A static import would cost every program milliseconds at start-up. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

/** The size of an open file, or 0 if it is unknown. Windows has handles that can be used but not measured. */
export function sizeOf(descriptor: number): number {
  try {
    return fs().fstatSync(descriptor).size;
  } catch {
    return 0;
  }
}

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The error for a failed read or write, which names the file and the reason. */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): CliError {
  const reason = reasonOf(cause);
  if (path === STANDARD) {
    const text = action === 'read' ? MESSAGES.cannotReadStdin : MESSAGES.cannotWriteStdout;
    return new CliError(text, { values: { reason }, cause });
  }
  const text = action === 'read' ? MESSAGES.cannotReadFile : MESSAGES.cannotWriteFile;
  return new CliError(text, { values: { file: quote(path), reason }, cause });
}
