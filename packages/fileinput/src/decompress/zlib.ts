// Decompresses deflate and brotli with `node:zlib`. Its engines stop at the end of the compressed data, and whatever
// follows is left in the input.
import type { Transform } from 'node:stream';
import type { Zlib } from 'node:zlib';
import { isThenable } from '@spargear/core';
import type { CompressedInput, Decompression } from './decoder.js';
import { damagedError, zlibError } from './formats.js';

type Format = 'gzip' | 'brotli';
type Engine = Transform & Zlib;

const SMALL_BYTES = 4096;

/** Decompresses one brotli stream, or the body of one gzip member, chunk by chunk. */
export function* inflateStream(format: Format, input: CompressedInput): Decompression {
  const small = format === 'gzip' ? inflateIfSmall(input) : undefined;
  if (small) return yield small;
  const zlib = process.getBuiltinModule('node:zlib');
  const engine = (format === 'gzip' ? zlib.createInflateRaw : zlib.createBrotliDecompress)({ chunkSize: 65_536 });
  // `outputOf` finds the error in `errored`.
  engine.on('error', () => undefined);
  try {
    while (yield* input.has(1)) {
      const before = engine.bytesWritten;
      yield* outputOf(format, engine, input.bytes);
      if (engine.bytesWritten === 0) throw damagedError(format, false);
      input.take(engine.bytesWritten - before);
      if (input.bytes.length > 0) return;
    }
    // The file has ended. That is always too early for gzip, whose checksum follows the body.
    if (format === 'gzip' || (yield* isUnfinished(engine))) throw damagedError(format, true);
  } finally {
    engine.destroy();
  }
}

/**
 * Decompresses a small gzip member in one call, or returns `undefined` if it is not small. A log that grows by `gzip
 * >>` has a member for every few lines, and a stream for each would be several times slower.
 */
function inflateIfSmall(input: CompressedInput): Uint8Array | undefined {
  const start = input.bytes.subarray(0, SMALL_BYTES);
  try {
    const { output, used } = inflateSync('gzip', start);
    if (used === start.length) return undefined;
    input.take(used);
    return output;
  } catch {
    // The member is large or damaged. The caller's stream starts from the same place, and reports any damage.
    return undefined;
  }
}

/** Detects truncated brotli, which Deno does not report. Only an unfinished engine accepts one more byte. */
function* isUnfinished(engine: Engine): Decompression<boolean> {
  const before = engine.bytesWritten;
  try {
    for (const step of outputOf('brotli', engine, Uint8Array.of(0))) {
      if (!isThenable(step)) return true;
      yield step;
    }
  } catch {
    return true;
  }
  return before === 0 || engine.bytesWritten > before;
}

/** Writes one chunk to the engine, and yields all the output for it, no faster than the caller takes it. */
function* outputOf(format: Format, engine: Engine, chunk: Uint8Array): Decompression {
  let taken = false;
  let wake: (() => void) | undefined;
  const onEvent = (): void => wake?.();
  engine.on('readable', onEvent).on('close', onEvent);
  engine.write(chunk, () => {
    taken = true;
    onEvent();
  });
  try {
    for (;;) {
      const output = engine.read() as Buffer | null;
      if (output) yield output;
      else if (engine.errored) throw zlibError(format, engine.errored);
      else if (taken || engine.destroyed) return;
      else yield new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    engine.off('readable', onEvent).off('close', onEvent);
  }
}

/** Decompresses the brotli or deflate stream at the start of `bytes`. `used` is how many bytes that stream had. */
export function inflateSync(
  format: 'gzip' | 'brotli',
  bytes: Uint8Array,
  maxOutputLength?: number,
): { output: Uint8Array; used: number } {
  const zlib = process.getBuiltinModule('node:zlib');
  const decode = format === 'gzip' ? zlib.inflateRawSync : zlib.brotliDecompressSync;
  // Node's types do not know what `info` does to the result.
  const result = decode(bytes, { info: true, maxOutputLength }) as unknown as { buffer: Buffer; engine: Zlib };
  return { output: result.buffer, used: result.engine.bytesWritten };
}
