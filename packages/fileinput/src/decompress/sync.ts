import { type Io, processIo } from '@spargear/core';
import { formatLimit, warn } from '../errors.js';
import { type Engines, Input, type Unpacking } from './decoder.js';
import { unpack } from './dispatch.js';
import { type Compression, damaged, zlibError } from './formats.js';
import type { Tool } from './tool.js';
import { loadXzEngineSync } from './xz-engine.js';
import { inflateSync } from './zlib.js';

/** Decompresses a whole file synchronously, and gives up as soon as it passes `maxBytes`. */
export function unpackWhole(
  format: Compression,
  path: string,
  bytes: Uint8Array,
  maxBytes: number,
  io: Io = processIo,
): Uint8Array {
  const limit = Math.min(maxBytes, process.getBuiltinModule('node:buffer').constants.MAX_LENGTH);
  const engines: Engines = {
    inflate: (format, input) => inflate(format, input, limit),
    // eslint-disable-next-line require-yield -- it has nothing to wait for
    *loadXz() {
      return loadXzEngineSync();
    },
    run: (tool, input) => run(tool, input, limit),
    warn: (message) => warn(io, path, message),
  };
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (const step of unpack(format, new Input(bytes), engines)) {
    const piece = step as Uint8Array;
    if ((size += piece.length) > limit) throw tooLarge(limit);
    // A small member would otherwise hold on to all of its decoder's buffer.
    pieces.push(piece.length < piece.buffer.byteLength ? Buffer.from(piece) : piece);
  }
  return pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces);
}

function* inflate(format: 'gzip' | 'brotli', input: Input, limit: number): Unpacking {
  let result: ReturnType<typeof inflateSync>;
  try {
    result = inflateSync(format, input.bytes, limit);
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge(limit) : zlibError(format, cause);
  }
  const stream = input.take(result.used);
  if (format === 'brotli' && process.versions['deno'] && wantsMore(stream, limit)) throw damaged(format, true);
  yield result.output;
}

/** Deno does not report truncated brotli. But only an unfinished stream takes another byte. */
function wantsMore(stream: Uint8Array, limit: number): boolean {
  try {
    return inflateSync('brotli', Buffer.concat([stream, Uint8Array.of(0)]), limit).used > stream.length;
  } catch {
    return true;
  }
}

function* run(tool: Tool, input: Input, limit: number): Unpacking {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  // The limit covers stderr too, which must not be cut short when the limit is small.
  const settings = {
    input: input.take(),
    maxBuffer: limit + 65_536,
    killSignal: 'SIGKILL',
    windowsHide: true,
  } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(tool.file, tool.args, settings);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') throw tooLarge(limit);
  if (error && !stdout) throw tool.cannotStart(error);
  if (status !== 0) throw tool.failed(signal ?? status, String(stderr));
  yield stdout;
}

function tooLarge(limit: number): Error {
  return new Error(`larger than ${formatLimit(limit)} once decompressed`);
}
