// Deflate and brotli through `node:zlib`, whose engines stop at the first byte that is not theirs.
import type { Transform } from 'node:stream';
import type { Zlib } from 'node:zlib';
import type { Input, Unpacking } from './decoder.js';
import { damaged, zlibError } from './formats.js';

type Format = 'gzip' | 'brotli';
type Engine = Transform & Zlib;

const SMALL_BYTES = 4096;

export function* inflateStream(format: Format, input: Input): Unpacking {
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
      if (engine.bytesWritten === 0) throw damaged(format, false);
      input.take(engine.bytesWritten - before);
      if (input.bytes.length > 0) return;
    }
    // In gzip, a checksum has yet to come.
    if (format === 'gzip' || (yield* wantsMore(engine))) throw damaged(format, true);
  } finally {
    engine.destroy();
  }
}

/** A log that grows by `gzip >>` has a member for every few lines, and a stream for each would be several times slower. */
function inflateIfSmall(input: Input): Uint8Array | undefined {
  const start = input.bytes.subarray(0, SMALL_BYTES);
  try {
    const { output, used } = inflateSync('gzip', start);
    if (used === start.length) return undefined;
    input.take(used);
    return output;
  } catch {
    // The stream goes on from the same place, and says so if the data is damaged.
    return undefined;
  }
}

/** Deno's brotli engine does not report truncation. But only an unfinished engine takes another byte. */
function* wantsMore(engine: Engine): Unpacking<boolean> {
  const before = engine.bytesWritten;
  try {
    for (const step of outputOf('brotli', engine, Uint8Array.of(0))) {
      if (!(step instanceof Promise)) return true;
      yield step;
    }
  } catch {
    return true;
  }
  return before === 0 || engine.bytesWritten > before;
}

/** Gives the engine one chunk, and yields all that comes of it, no faster than it is taken. */
function* outputOf(format: Format, engine: Engine, chunk: Uint8Array): Unpacking {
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

/** Decodes the brotli or deflate stream that `bytes` starts with. */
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
