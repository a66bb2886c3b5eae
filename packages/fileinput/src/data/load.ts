// Loads a data file: reads it, decompresses it, detects its format and parses it.
import { decodeText, expandHome, processIo, systemReason, type WholeIo } from '@spargear/core';
import { compressionOf } from '../decompress/formats.js';
import { decompressSync } from '../decompress/sync.js';
import { formatLimit, MEBIBYTE } from '../errors.js';
import type { DataFileOptions, DataFormat } from '../options.js';
import { STDIN } from '../paths.js';
import { hasMoreValues } from './count.js';
import { parseJson } from './json.js';
import { checkMemory } from './memory.js';
import { readStdin } from './whole-stdin.js';

const DEFAULT_MAX_BYTES = 256 * MEBIBYTE;
const DEFAULT_MAX_VALUES = 25_000_000;
/** The heap that non-ASCII text needs: it is decoded in pieces and then joined, at two bytes a character each time. */
const HEAP_BYTES_PER_BYTE = 4;

/** Returns the file's value. It returns a promise only if the path is `-` and `io.stdin` has to be waited for. */
export function loadData(path: string, options: DataFileOptions, io: WholeIo): unknown {
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  const parseStored = (stored: Uint8Array): unknown => {
    if (stored.length > maxBytes) throw new Error(`larger than ${formatLimit(maxBytes)}`);
    return parseData(path, stored, { ...options, maxBytes }, io);
  };
  let stored: Uint8Array | Promise<Uint8Array>;
  try {
    stored = path === STDIN ? readStdin(io.stdin, maxBytes) : processIo.readFile(expandHome(path, io.env), maxBytes);
  } catch (cause) {
    return throwCannotRead(cause);
  }
  return stored instanceof Promise ? stored.then(parseStored, throwCannotRead) : parseStored(stored);
}

function throwCannotRead(cause: unknown): never {
  throw new Error(`cannot read: ${systemReason(cause)}`, { cause });
}

function parseData(
  path: string,
  stored: Uint8Array,
  options: DataFileOptions & { maxBytes: number },
  io: WholeIo,
): unknown {
  const { encoding, errors, maxBytes, maxValues = DEFAULT_MAX_VALUES } = options;
  const format = options.format ?? formatOfName(path);
  const compression = compressionOf(path, stored);
  const bytes = compression ? decompressSync(compression, path, stored, maxBytes, io) : stored;
  // `v8.serialize` starts with 0xFF and a version number. 0xFF 0xFE is the byte-order mark of UTF-16 instead.
  if (format === 'v8' || (!format && bytes[0] === 0xff && bytes[1] !== 0xfe)) return deserialize(bytes);
  if (bytes.length > MEBIBYTE && (encoding !== undefined || !process.getBuiltinModule('node:buffer').isAscii(bytes))) {
    checkMemory(bytes.length * HEAP_BYTES_PER_BYTE);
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
