// Small helpers for file system calls, which reading and writing share.
import { CliError, quote, systemReason } from '@spargear/core';
import { STANDARD } from './standard.js';

const CHUNK_BYTES = 65_536;

/** Returns `node:fs`. A static import would cost every program milliseconds at start-up. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

/** Repeats a call until it stops failing with EAGAIN, which a pipe in non-blocking mode gives when it is not ready. */
export function retryWhileBusy<Result>(call: () => Result): Result {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      sleepSync(1);
    }
  }
}

/** The size of an open file, or 0 if it is unknown. Windows has handles that can be used but not measured. */
export function sizeOf(descriptor: number): number {
  try {
    return fs().fstatSync(descriptor).size;
  } catch {
    return 0;
  }
}

export function* chunksOf(descriptor: number): Iterable<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let size; (size = retryWhileBusy(() => fs().readSync(descriptor, buffer))) > 0;) {
    yield Buffer.from(buffer.subarray(0, size));
  }
}

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The error for a failed read or write, which names the file and the reason. */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): CliError {
  const name = path === STANDARD ? `standard ${action === 'read' ? 'input' : 'output'}` : quote(path);
  return new CliError(`cannot ${action} ${name}: ${systemReason(cause)}`, { cause });
}
