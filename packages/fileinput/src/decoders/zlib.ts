// gzip and brotli. Node's engines stop without a word at the first byte that is not theirs, so a new one is started
// there: it either reads a further member or reports the rubbish.
import type { Transform } from 'node:stream';
import type { Zlib } from 'node:zlib';
import type { Read } from '../content.js';
import { damaged, zlibError } from '../formats.js';

type Format = 'gzip' | 'brotli';
type Engine = Transform & Zlib;

export async function* inflate(format: Format, read: Read): AsyncGenerator<Uint8Array> {
  let engine: Engine | undefined = createEngine(format);
  try {
    for (let chunk; (chunk = await read());) {
      while (chunk.length > 0) {
        // Tapes and some archivers pad a gzip file with zeros.
        if (!engine && format === 'gzip') chunk = withoutLeadingZeros(chunk);
        if (chunk.length === 0) break;
        engine ??= createEngine(format);
        const before = engine.bytesWritten;
        yield* outputOf(format, engine, chunk);
        if (engine.bytesWritten === 0) throw damaged(format, false);
        chunk = chunk.subarray(engine.bytesWritten - before);
        if (chunk.length === 0) break;
        engine.destroy();
        engine = undefined;
      }
    }
    if (engine && format === 'brotli' && (await wantsMore(engine))) throw damaged(format, true);
    if (engine) yield* outputOf(format, engine, undefined);
  } finally {
    engine?.destroy();
  }
}

function createEngine(format: Format): Engine {
  const zlib = process.getBuiltinModule('node:zlib');
  const engine = (format === 'gzip' ? zlib.createGunzip : zlib.createBrotliDecompress)({ chunkSize: 65_536 });
  // `outputOf` finds the error in `errored`.
  return engine.on('error', () => undefined);
}

/** Deno's brotli engine does not report truncation. But only an unfinished engine takes another byte. */
async function wantsMore(engine: Engine): Promise<boolean> {
  const before = engine.bytesWritten;
  const gaveNothing = await outputOf('brotli', engine, Uint8Array.of(0))
    .next()
    .then(
      ({ done }) => done,
      () => false,
    );
  return !gaveNothing || engine.bytesWritten > before;
}

function withoutLeadingZeros(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** Gives the engine one chunk, or the end, and yields all that comes of it, no faster than it is taken. */
async function* outputOf(format: Format, engine: Engine, chunk: Uint8Array | undefined): AsyncGenerator<Uint8Array> {
  let taken = false;
  let wake: (() => void) | undefined;
  const onEvent = (): void => wake?.();
  engine.on('readable', onEvent).on('close', onEvent);
  if (!chunk) engine.end();
  else {
    engine.write(chunk, () => {
      taken = true;
      onEvent();
    });
  }
  try {
    for (;;) {
      const output = engine.read() as Buffer | null;
      if (output) yield output;
      else if (engine.errored) throw zlibError(format, engine.errored);
      else if (taken || engine.destroyed) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    engine.off('readable', onEvent).off('close', onEvent);
  }
}
