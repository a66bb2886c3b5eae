import { decodeText, expandHome, processIo, systemReason, type WholeIo } from '@spargear/core';
import { compressionOf } from '../decompress/formats.js';
import { unpackWhole } from '../decompress/sync.js';
import { formatLimit, MEBIBYTE } from '../errors.js';
import type { DataFileOptions, DataFormat } from '../options.js';
import { STDIN } from '../paths.js';
import { hasMoreValues } from './count.js';
import { parseJson } from './json.js';
import { checkMemory } from './memory.js';
import { readStdin } from './whole-stdin.js';

const DEFAULT_MAX_BYTES = 256 * MEBIBYTE;
const DEFAULT_MAX_VALUES = 25_000_000;
/** Text that is not ASCII is decoded in pieces and then joined, at two bytes to a character each time. */
const HEAP_BYTES_PER_BYTE = 4;

/** Gives a promise only for `-`, if `io` has a stdin of its own that has to be waited for. */
export function loadData(path: string, options: DataFileOptions, io: WholeIo): unknown {
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  const use = (stored: Uint8Array): unknown => {
    if (stored.length > maxBytes) throw new Error(`larger than ${formatLimit(maxBytes)}`);
    return parseData(path, stored, { ...options, maxBytes }, io);
  };
  let stored: Uint8Array | Promise<Uint8Array>;
  try {
    stored = path === STDIN ? readStdin(io.stdin, maxBytes) : processIo.readFile(expandHome(path, io.env), maxBytes);
  } catch (cause) {
    return cannotRead(cause);
  }
  return stored instanceof Promise ? stored.then(use, cannotRead) : use(stored);
}

function cannotRead(cause: unknown): never {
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
  const bytes = compression ? unpackWhole(compression, path, stored, maxBytes, io) : stored;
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
