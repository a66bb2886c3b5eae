// Reads the stdin of an `io`, which is the process's own or any async iterable of text or bytes.
import type { Input } from '../../io/io.js';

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
    throw new Error('is a directory');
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
