// Loads a data file: reads it, decompresses it, detects its format and parses it.
import type { Readable } from 'node:stream';
import {
  awaitStep,
  decodeText,
  expandHome,
  type Input,
  processIo,
  readChunksSync,
  runMaybeAsync,
  stdinStream,
  type Steps,
  TranslatableError,
} from '@spargear/core';
import { compressionOf } from '../decompress/formats.js';
import { decompressSync } from '../decompress/sync.js';
import { formatLimit, MEBIBYTE } from '../errors.js';
import { MESSAGES } from '../messages.js';
import type { DataFileOptions, DataFormat } from '../options.js';
import { type Call, type GivenPath, STDIN, unreadableError } from '../paths.js';
import { hasMoreValues } from './count.js';
import { parseJson, throwIfHeapFull } from './json.js';

const DEFAULT_MAX_BYTES = 256 * MEBIBYTE;
const DEFAULT_MAX_VALUES = 25_000_000;
/** The heap that non-ASCII text needs: it is decoded in pieces and then joined, at two bytes a character each time. */
const HEAP_BYTES_PER_BYTE = 4;

/** Returns the file's value. It returns a promise only if the path is `-` and `io.stdin` has to be waited for. */
export function loadData(path: string, options: DataFileOptions, call: Call): unknown {
  return runMaybeAsync(load({ ...call, path }, options));
}

function* load(file: GivenPath, options: DataFileOptions): Steps<unknown> {
  const { path, io } = file;
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  let stored: Uint8Array;
  try {
    stored =
      path === STDIN ? yield* readStdin(io.stdin, maxBytes) : processIo.readFile(expandHome(path, io.env), maxBytes);
  } catch (cause) {
    throw unreadableError(cause);
  }
  if (stored.length > maxBytes) throw new TranslatableError(MESSAGES.tooLarge, { limit: formatLimit(maxBytes) });
  const compression = compressionOf(path, stored);
  return parseData(path, compression ? decompressSync(compression, file, stored, maxBytes) : stored, options);
}

/** Reads stdin until it ends or exceeds `limit`. It waits only if it has to, because `parseArgs()` cannot. */
function* readStdin(input: Input, limit: number): Steps<Uint8Array> {
  const chunks = readChunksSync(input, limit) ?? (yield* awaitStep(readChunks(stdinStream(input) as Readable, limit)));
  return Buffer.concat([...chunks]);
}

async function readChunks(stream: Readable, limit: number): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  let total = 0;
  for await (const piece of stream as AsyncIterable<string | Uint8Array>) {
    const chunk = typeof piece === 'string' ? Buffer.from(piece, stream.readableEncoding ?? 'utf8') : piece;
    chunks.push(chunk);
    if ((total += chunk.length) > limit) break;
  }
  return chunks;
}

function parseData(path: string, bytes: Uint8Array, options: DataFileOptions): unknown {
  const { encoding, errors, maxValues = DEFAULT_MAX_VALUES } = options;
  const format = options.format ?? formatOfName(path);
  // `v8.serialize` starts with 0xFF and a version number. 0xFF 0xFE is the byte-order mark of UTF-16 instead.
  if (format === 'v8' || (!format && bytes[0] === 0xff && bytes[1] !== 0xfe)) return deserialize(bytes);
  if (bytes.length > MEBIBYTE && (encoding !== undefined || !process.getBuiltinModule('node:buffer').isAscii(bytes))) {
    throwIfHeapFull(bytes.length * HEAP_BYTES_PER_BYTE);
  }
  const text = decodeText(bytes, encoding, { errors });
  if (hasMoreValues(text, maxValues)) throw new Error(`it holds more than ${maxValues} values; split the file`);
  return parseJson(text, format);
}

/** Detects JSON Lines by the file's extension. With one record or none, its content looks like plain JSON. */
function formatOfName(path: string): DataFormat | undefined {
  return /\.(jsonl|ndjson)(\.(gz|bz2|xz|br|zstd?|lz4|lzma))?$/i.test(path) ? 'jsonl' : undefined;
}

function deserialize(bytes: Uint8Array): unknown {
  const deserializer = new (process.getBuiltinModule('node:v8').DefaultDeserializer)(bytes);
  let value: unknown;
  try {
    deserializer.readHeader();
    value = deserializer.readValue();
  } catch (cause) {
    throw new Error('not valid v8.serialize data, or written by a newer version of Node', { cause });
  }
  try {
    deserializer.readRawBytes(1);
  } catch {
    return value;
  }
  // There are bytes left, which `v8.deserialize` would silently drop.
  throw new Error('there is more after the first v8.serialize value');
}
