// The stdin of an `io`: the process's own, or any async iterable of text or bytes.
import type { Readable } from 'node:stream';
import type { Input } from '@spargear/core';
import { chunksOf, fs } from './system.js';

type InputStream = Readable & {
  _handle?: { setBlocking?(blocking: boolean): void };
  _readableState?: { ended: boolean };
};

const streams = new WeakMap<Input, Readable>();

/** A test may have put a stream of its own even in the place of `process.stdin`. */
function isRealStdin(input: Input): boolean {
  return input === process.stdin && process.stdin.fd === 0;
}

/** Each input has one stream, so that a second reader carries on where the first stopped. */
export function stdinStream(input: Input): Readable {
  // Node would present it as an empty stream.
  if (isRealStdin(input) && fs().fstatSync(0).isDirectory()) throw new Error('is a directory');
  const { Readable } = process.getBuiltinModule('node:stream');
  if (input instanceof Readable && !input.readableObjectMode) return input;
  if (!streams.has(input)) streams.set(input, Readable.from(bytesOf(input), { objectMode: false }).on('error', keep));
  return streams.get(input)!;
}

/** A failure between two readers waits in `errored` for the next. */
function keep(): void {}

/** Text counts as UTF-8. A piece of it may end in the first half of a character. */
async function* bytesOf(input: Input): AsyncIterable<Uint8Array> {
  let half = '';
  for await (const piece of input) {
    const text = typeof piece === 'string' ? half + piece : half;
    half = typeof piece === 'string' && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(text.slice(0, text.length - half.length));
    // A copy, since the input may fill the same array again.
    if (typeof piece !== 'string') yield Buffer.from(piece);
  }
  yield Buffer.from(half);
}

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
