// Reads the stdin of an `io`, which is the process's own or any async iterable of text or bytes.
import { TranslatableError } from '../../errors/classes.js';
import type { Input } from '../../io/io.js';
import { MESSAGES } from '../../messages.js';

/** A `Readable` with the internals that reading it synchronously needs. */
type InputStream = import('node:stream').Readable & {
  _handle?: { setBlocking?(blocking: boolean): void };
  _readableState?: { ended: boolean };
};

const CHUNK_BYTES = 65_536;

/** The stream that wraps each input that is not a stream of bytes itself. */
const streams = new WeakMap<Input, AsyncIterable<Uint8Array>>();

/** Whether `input` is the process's file descriptor 0. A test may have replaced `io.stdin`, or even `process.stdin`. */
export function isRealStdin(input: Input): boolean {
  return input === process.stdin && process.stdin.fd === 0;
}

/**
 * Returns `io.stdin` as a Node `Readable` of bytes. An input always gives the same stream, so a second reader carries
 * on where the first stopped. The declared type is looser, so that these types compile without `@types/node`.
 * @example
 * ```ts
 * for await (const bytes of stdinStream(context.io.stdin)) console.log(bytes.length);
 * ```
 */
export function stdinStream(input: Input): AsyncIterable<Uint8Array> {
  // Node would present a directory as an empty stream.
  if (isRealStdin(input) && process.getBuiltinModule('node:fs').fstatSync(0).isDirectory())
    throw new TranslatableError(MESSAGES.isDirectory);
  const { Readable } = process.getBuiltinModule('node:stream');
  if (input instanceof Readable && !input.readableObjectMode) return input;
  if (!streams.has(input)) streams.set(input, Readable.from(bytesOf(input), { objectMode: false }).on('error', ignore));
  return streams.get(input)!;
}

/** An error between two readers must not be thrown. The next reader finds it in the stream's `errored`. */
function ignore(): void {}

/** Yields the input as bytes, with text in UTF-8. A surrogate pair that is split between two pieces is joined first. */
async function* bytesOf(input: Input): AsyncIterable<Uint8Array> {
  let half = '';
  for await (const piece of input) {
    const text = typeof piece === 'string' ? half + piece : half;
    half = typeof piece === 'string' && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(text.slice(0, text.length - half.length));
    // Copy the bytes, since the input may reuse its array.
    if (typeof piece !== 'string') yield Buffer.from(piece);
  }
  yield Buffer.from(half);
}

/**
 * Reads `io.stdin`, or an open file descriptor, to its end without the event loop, as a converter under `parseArgs()`
 * has to. It stops once it has given more than `limit` bytes. If `io.stdin` has been replaced by an input that has not
 * ended yet, it consumes nothing and returns `undefined`; only {@link stdinStream} can read that.
 * @example
 * ```ts
 * const chunks = readChunksSync(context.io.stdin, 2 ** 20);
 * if (chunks) console.log(decodeText(Buffer.concat([...chunks])));
 * ```
 */
export function readChunksSync(source: Input | number, limit: number): Iterable<Uint8Array> | undefined {
  if (typeof source === 'number') return descriptorChunks(source, limit);
  const stream = source as InputStream;
  // A worker's own stdin stream holds nothing, but the worker shares the process's descriptor.
  if (!isRealStdin(source) && source.constructor?.name !== 'ReadableWorkerStdio') {
    // If an earlier reader has wrapped the input, the unread bytes are in that wrapper.
    return bufferedChunks((streams.get(source) ?? stream) as InputStream, limit);
  }
  // Merely using `process.stdin` makes a pipe non-blocking, and polling a pipe is slow.
  stream._handle?.setBlocking?.(true);
  return descriptorChunks(0, limit);
}

function* descriptorChunks(descriptor: number, limit: number): Iterable<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0, size; total <= limit && (size = readBlocking(descriptor, buffer)) > 0; total += size) {
    yield Buffer.from(buffer.subarray(0, size));
  }
}

/** Reads into `buffer`, and waits for data even if the descriptor is in non-blocking mode. */
function readBlocking(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return process.getBuiltinModule('node:fs').readSync(descriptor, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Takes what a stream holds, if that is all its data or exceeds `limit`. Otherwise it puts the data back. */
function bufferedChunks(stream: InputStream, limit: number): Uint8Array[] | undefined {
  if (!stream._readableState) return undefined;
  const pieces: (string | Uint8Array)[] = [];
  let size = 0;
  for (let piece; size <= limit && (piece = stream.read()) !== null; size += piece.length) pieces.push(piece);
  if (stream.errored) throw stream.errored;
  const encoding = stream.readableEncoding ?? 'utf8';
  // The public `readableEnded` becomes true only a tick later.
  if (size <= limit && !stream._readableState.ended) {
    for (const piece of pieces.reverse()) stream.unshift(piece, encoding);
    return undefined;
  }
  // Text is joined before it is encoded, since a piece may end inside a surrogate pair.
  if (pieces.every((piece) => typeof piece === 'string')) return [Buffer.from(pieces.join(''), encoding)];
  return pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece, encoding) : Buffer.from(piece)));
}
