import { decodeText, expandHome, processIo, systemReason } from '@spargear/core';
import { unpackWhole } from '../decoders/whole.js';
import { compressionOf } from '../formats.js';
import { formatLimit, MEBIBYTE } from '../limits.js';
import type { DataFileOptions, DataFormat } from '../options.js';
import { fs, STDIN } from '../paths.js';
import { hasMoreValues } from './count.js';
import { parseJson } from './json.js';
import { checkMemory } from './memory.js';

const DEFAULT_MAX_BYTES = 256 * MEBIBYTE;
const DEFAULT_MAX_VALUES = 25_000_000;
/** Text that is not ASCII is decoded in pieces and then joined, at two bytes to a character each time. */
const HEAP_BYTES_PER_BYTE = 4;

export function loadData(path: string, options: DataFileOptions): unknown {
  const { encoding, errors, maxBytes = DEFAULT_MAX_BYTES, maxValues = DEFAULT_MAX_VALUES } = options;
  const format = options.format ?? formatOfName(path);
  const stored = read(path, maxBytes);
  const compression = compressionOf(path, stored);
  const bytes = compression ? unpackWhole(compression, path, stored, maxBytes) : stored;
  // V8 writes 0xFF and a version number. 0xFF 0xFE is the mark of UTF-16.
  if (format === 'v8' || (!format && bytes[0] === 0xff && bytes[1] !== 0xfe)) return deserialize(bytes);
  if (bytes.length > MEBIBYTE && (encoding !== undefined || !process.getBuiltinModule('node:buffer').isAscii(bytes))) {
    checkMemory(bytes.length * HEAP_BYTES_PER_BYTE);
  }
  const text = decodeText(bytes, encoding, { errors });
  if (hasMoreValues(text, maxValues)) throw new Error(`it holds more than ${maxValues} values; split the file`);
  return parseJson(text, format);
}

/** Only the name can tell JSON Lines with one record, or none, from JSON. */
function formatOfName(path: string): DataFormat | undefined {
  return /\.(jsonl|ndjson)(\.(gz|bz2|xz|br|zstd?|lz4|lzma))?$/i.test(path) ? 'jsonl' : undefined;
}

function read(path: string, maxBytes: number): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = path === STDIN ? readStdin(maxBytes) : processIo.readFile(expandHome(path), maxBytes);
  } catch (cause) {
    throw new Error(`cannot read: ${systemReason(cause)}`, { cause });
  }
  if (bytes.length > maxBytes) throw new Error(`larger than ${formatLimit(maxBytes)}`);
  return bytes;
}

/** Synchronously, because `parseArgs()` is. Stops once it holds more than `limit` bytes. */
function readStdin(limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  for (let total = 0; total <= limit;) {
    try {
      const size = fs().readSync(0, buffer);
      if (size === 0) break;
      pieces.push(Buffer.from(buffer.subarray(0, size)));
      total += size;
    } catch (error) {
      // Merely looking at `process.stdin` makes a pipe non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return Buffer.concat(pieces);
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
  // `v8.deserialize` would drop the rest without a word.
  throw new Error('there is more after the first v8.serialize value');
}
