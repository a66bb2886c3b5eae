// Synchronous decompression of a file that is already in memory, for `dataFile`.
import { formatLimit, warn } from '../errors.js';
import type { GivenPath } from '../paths.js';
import { type Backend, CompressedInput, type Decompression } from './decoder.js';
import { decompress } from './dispatch.js';
import { type Compression, damagedError, zlibError } from './formats.js';
import type { Tool } from './tool.js';
import { loadXzEngineSync } from './xz-engine.js';
import { inflateSync } from './zlib.js';

/** Decompresses a whole file. Throws as soon as the output exceeds `maxBytes`. */
export function decompressSync(format: Compression, file: GivenPath, bytes: Uint8Array, maxBytes: number): Uint8Array {
  const limit = Math.min(maxBytes, process.getBuiltinModule('node:buffer').constants.MAX_LENGTH);
  const backend: Backend = {
    inflate: (format, input) => inflate(format, input, limit),
    // eslint-disable-next-line require-yield -- it has nothing to wait for
    *loadXz() {
      return loadXzEngineSync();
    },
    run: (tool, input) => run(tool, input, limit),
    warn: (text, values) => void warn(file, text, values),
  };
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (const step of decompress(format, new CompressedInput(bytes), backend)) {
    const piece = step as Uint8Array;
    if ((size += piece.length) > limit) throw tooLargeError(limit);
    // Copy a small piece, which would otherwise keep its decoder's whole buffer in memory.
    pieces.push(piece.length < piece.buffer.byteLength ? Buffer.from(piece) : piece);
  }
  return pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces);
}

function* inflate(format: 'gzip' | 'brotli', input: CompressedInput, limit: number): Decompression {
  let result: ReturnType<typeof inflateSync>;
  try {
    result = inflateSync(format, input.bytes, limit);
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
      ? tooLargeError(limit)
      : zlibError(format, cause);
  }
  const stream = input.take(result.used);
  if (format === 'brotli' && process.versions['deno'] && isUnfinished(stream, limit)) throw damagedError(format, true);
  yield result.output;
}

/** Detects truncated brotli, which Deno does not report. Only an unfinished stream accepts one more byte. */
function isUnfinished(stream: Uint8Array, limit: number): boolean {
  try {
    return inflateSync('brotli', Buffer.concat([stream, Uint8Array.of(0)]), limit).used > stream.length;
  } catch {
    return true;
  }
}

/** Pipes the input through an external program, and waits for it. */
function* run(tool: Tool, input: CompressedInput, limit: number): Decompression {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  // `maxBuffer` applies to stderr too, so leave room for an error message even if the limit is small.
  const settings = {
    input: input.take(),
    maxBuffer: limit + 65_536,
    killSignal: 'SIGKILL',
    windowsHide: true,
  } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(tool.file, tool.args, settings);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') throw tooLargeError(limit);
  if (error && !stdout) throw tool.cannotStart(error);
  if (status !== 0) throw tool.failed(signal ?? status, String(stderr));
  yield stdout;
}

function tooLargeError(limit: number): Error {
  return new Error(`larger than ${formatLimit(limit)} once decompressed`);
}
