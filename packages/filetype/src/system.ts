// What reading and writing both need from the system.
import { CliError, quote, systemReason } from '@spargear/core';
import { STANDARD } from './standard.js';

const CHUNK_BYTES = 65_536;

/** Loaded on first use: a static import would cost every program milliseconds at start-up. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

/** Makes a call that blocks, even on a pipe that someone has set not to. */
export function blocking<Result>(call: () => Result): Result {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause(1);
    }
  }
}

/** Windows has handles that can be used but not measured. */
export function sizeOf(descriptor: number): number {
  try {
    return fs().fstatSync(descriptor).size;
  } catch {
    return 0;
  }
}

export function* chunksOf(descriptor: number): Iterable<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let size; (size = blocking(() => fs().readSync(descriptor, buffer))) > 0;) {
    yield Buffer.from(buffer.subarray(0, size));
  }
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function fileError(action: 'read' | 'write', path: string, cause: unknown): CliError {
  const name = path === STANDARD ? `standard ${action === 'read' ? 'input' : 'output'}` : quote(path);
  return new CliError(`cannot ${action} ${name}: ${systemReason(cause)}`, { cause });
}
