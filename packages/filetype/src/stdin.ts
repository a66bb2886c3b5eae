// Reads the stdin of an `io` synchronously.
import type { Readable } from 'node:stream';
import { type Input, isRealStdin } from '@spargear/core';
import { chunksOf } from './system.js';

type InputStream = Readable & {
  _handle?: { setBlocking?(blocking: boolean): void };
  _readableState?: { ended: boolean };
};

/** All of the input, without waiting for the event loop. It may stop once it has given more than `limit` bytes. */
export function stdinChunks(input: Input, limit: number): Iterable<Buffer> {
  const stream = input as InputStream;
  // A worker's own stream never holds anything yet, but it shares the process's descriptor.
  if (!isRealStdin(input) && input.constructor?.name !== 'ReadableWorkerStdio') return heldChunks(stream, limit);
  // Merely looking at `process.stdin` makes a pipe non-blocking, and polling one is slow.
  stream._handle?.setBlocking?.(true);
  return chunksOf(0);
}

function heldChunks(stream: InputStream, limit: number): Buffer[] {
  const pieces: (string | Uint8Array)[] = [];
  let size = 0;
  for (let piece; size <= limit && stream._readableState && (piece = stream.read()) !== null; size += piece.length) {
    pieces.push(piece);
  }
  if (stream.errored) throw stream.errored;
  const encoding = stream.readableEncoding ?? 'utf8';
  // `readableEnded` says so only a turn later.
  if (size > limit || stream._readableState?.ended) {
    if (pieces.every((piece) => typeof piece === 'string')) return [Buffer.from(pieces.join(''), encoding)];
    return pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, encoding) : Buffer.from(piece)));
  }
  for (const piece of pieces.reverse()) stream.unshift(piece, encoding);
  throw new Error(
    'read() cannot wait for io.stdin; use stream(), or give a Readable that holds its data and has ended',
  );
}
