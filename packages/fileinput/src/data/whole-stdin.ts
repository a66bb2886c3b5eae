// All of stdin at once. Each way stops once it holds more than `limit` bytes.
import type { Readable } from 'node:stream';
import { type Input, isRealStdin, stdinStream } from '@spargear/core';
import { fs } from '../paths.js';

/** Waits only if it has to, because `parseArgs()` cannot. */
export function readStdin(input: Input, limit: number): Uint8Array | Promise<Uint8Array> {
  // A worker's own stream holds nothing, but it shares the process's descriptor.
  if (isRealStdin(input) || input.constructor?.name === 'ReadableWorkerStdio') return readDescriptor(limit);
  const stream = stdinStream(input) as Readable & { _readableState?: { ended: boolean } };
  // `readableEnded` says so only once the data has been read.
  if (!stream._readableState?.ended) return readStream(stream, limit);
  const pieces: Uint8Array[] = [];
  for (let piece; (piece = stream.read()) !== null;) pieces.push(bytesOf(piece, stream));
  return Buffer.concat(pieces);
}

async function readStream(stream: Readable, limit: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let total = 0;
  for await (const piece of stream) {
    pieces.push(bytesOf(piece, stream));
    if ((total += pieces.at(-1)!.length) > limit) break;
  }
  return Buffer.concat(pieces);
}

function bytesOf(piece: string | Uint8Array, { readableEncoding }: Readable): Uint8Array {
  return typeof piece === 'string' ? Buffer.from(piece, readableEncoding ?? 'utf8') : piece;
}

function readDescriptor(limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  for (let total = 0; total <= limit;) {
    try {
      const size = fs().readSync(0, buffer);
      if (size === 0) break;
      pieces.push(Buffer.from(buffer.subarray(0, size)));
      total += size;
    } catch (error) {
      // Merely looking at `process.stdin` makes a pipe non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return Buffer.concat(pieces);
}
