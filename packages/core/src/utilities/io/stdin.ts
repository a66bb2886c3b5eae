// The stdin of an `io`: the process's own, or any async iterable of text or bytes.
import type { Input } from '../../io/io.js';

const streams = new WeakMap<Input, AsyncIterable<Uint8Array>>();

/** Whether it is descriptor 0. A test may have put a stream of its own even in the place of `process.stdin`. */
export function isRealStdin(input: Input): boolean {
  return input === process.stdin && process.stdin.fd === 0;
}

/**
 * An input as a `Readable` of bytes, though not by that name, since these declarations must compile without Node's.
 * Each input has one, so that a second reader carries on where the first stopped.
 */
export function stdinStream(input: Input): AsyncIterable<Uint8Array> {
  // Node would present it as an empty stream.
  if (isRealStdin(input) && process.getBuiltinModule('node:fs').fstatSync(0).isDirectory())
    throw new Error('is a directory');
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
