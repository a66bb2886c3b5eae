import { decodeText, DefinitionError, expandHome, processIo, quote, systemReason } from '@spargear/core';
import { compressionOf, unsupported, zlibError } from './formats.js';
import { looksLikeJsonLines, parseJson, parseJsonLines } from './json.js';
import { formatLimit, MEBIBYTE } from './limits.js';
import { checkDecoding, checkLimit, checkNames } from './options.js';
import { fs, STDIN } from './source.js';

/** JSON, JSON Lines, or the output of `v8.serialize`. */
export type DataFormat = 'json' | 'jsonl' | 'v8';

export interface DataFileOptions {
  /** Accept only this format, instead of telling it from the name and the content. */
  format?: DataFormat;
  /** For JSON and JSON Lines: any `TextDecoder` label. Default UTF-8. A byte-order mark takes precedence. */
  encoding?: string;
  /** The largest file to accept, both as stored and once decompressed. Default 256 MiB. */
  maxBytes?: number;
}

/** What {@link dataFile} returns. */
export interface DataFileSpec<Value = unknown> {
  readonly name: string;
  readonly completer: 'files';
  fromString(path: string): Value;
}

const FORMATS: readonly DataFormat[] = ['json', 'jsonl', 'v8'];
const DEFAULT_MAX_BYTES = 256 * MEBIBYTE;

/**
 * A type whose value is the content of a JSON, JSON Lines or `v8.serialize` file, gzipped or not. `-` is stdin.
 * @example parser.addOptional('--records', { type: dataFile({ format: 'jsonl' }) })
 */
export function dataFile(options: DataFileOptions & { format: 'jsonl' }): DataFileSpec<unknown[]>;
export function dataFile(options?: DataFileOptions): DataFileSpec;
export function dataFile(options: DataFileOptions = {}): DataFileSpec {
  const { format, encoding, maxBytes = DEFAULT_MAX_BYTES } = options;
  checkNames('dataFile', options, ['format', 'encoding', 'maxBytes']);
  checkDecoding('dataFile', options);
  checkLimit('dataFile', 'maxBytes', maxBytes);
  if (format !== undefined && !FORMATS.includes(format)) {
    throw new DefinitionError(`dataFile: the format must be json, jsonl or v8, not ${quote(String(format))}`);
  }
  return {
    name: 'data file',
    completer: 'files',
    fromString: (path) => parse(unpack(read(path, maxBytes), maxBytes), format ?? formatOfName(path), encoding),
  };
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

function unpack(bytes: Uint8Array, maxBytes: number): Uint8Array {
  const compression = compressionOf(bytes);
  if (compression === undefined || compression === 'undecided') return bytes;
  if (compression !== 'gzip') throw unsupported(compression);
  const maxOutputLength = Math.min(maxBytes, process.getBuiltinModule('node:buffer').constants.MAX_LENGTH);
  try {
    return process.getBuiltinModule('node:zlib').gunzipSync(bytes, { maxOutputLength });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw zlibError('gzip', cause);
    throw new Error(`larger than ${formatLimit(maxBytes)} once decompressed`, { cause });
  }
}

/** Only the name can tell JSON Lines with one record, or none, from JSON. */
function formatOfName(path: string): DataFormat | undefined {
  return /\.(jsonl|ndjson)(\.gz)?$/i.test(path) ? 'jsonl' : undefined;
}

function parse(bytes: Uint8Array, format: DataFormat | undefined, encoding: string | undefined): unknown {
  // V8 writes 0xFF and a version number. 0xFF 0xFE is the mark of UTF-16.
  if (format ? format === 'v8' : bytes[0] === 0xff && bytes[1] !== 0xfe) return deserialize(bytes);
  const text = decodeText(bytes, encoding);
  if (format === 'jsonl') return parseJsonLines(text);
  try {
    return parseJson(text);
  } catch (cause) {
    if (!format && looksLikeJsonLines(text)) return parseJsonLines(text);
    throw new Error(text.trim() === '' ? 'it is empty' : `not valid JSON: ${(cause as Error).message}`, { cause });
  }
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
