// The options of `fileInput`, `edit` and `dataFile`, and their validation for callers in plain JavaScript.
import { DefinitionError, quote } from '@spargear/core';

/** The options of `fileInput`, `fileInputs` and `FileInput`. */
export interface FileInputOptions {
  /**
   * Decompresses gzip, bzip2, xz and brotli files, and zstd, lz4 and lzma files if their programs are installed. Plain
   * files still work. Default false, with which a compressed file is an error.
   */
  decompress?: boolean;
  /** The text encoding, as a `TextDecoder` label such as `'latin1'`. Default UTF-8. A byte-order mark overrides it. */
  encoding?: string;
  /** What to do with invalid bytes: `'strict'`, the default, throws, and `'replace'` reads them as U+FFFD. */
  errors?: 'strict' | 'replace';
  /** The text that ends a line, such as `'\0'` for `find -print0`. By default, each of LF, CRLF and CR ends a line. */
  delimiter?: string;
  /** Leaves the line end, or the `delimiter`, on each line. Default false. */
  keepEnds?: boolean;
  /** The longest line to accept, in UTF-8 bytes without its end. A longer line is an error. Default 64 MiB. */
  maxLineBytes?: number;
}

/**
 * The function that `edit()` calls for each line. It returns the new text, or `null` to drop the line, and may be
 * async.
 */
export type LineEditor = (line: string) => string | null | PromiseLike<string | null>;

/** The options of `FileInput.edit()`. */
export interface EditOptions {
  /**
   * Keeps the original of each changed file under its name plus this suffix, such as `'.bak'`. An existing backup is
   * not overwritten: the new one gets `.bak.1`, then `.bak.2`. By default no backup is made.
   */
  backup?: string;
}

/** The formats that `dataFile` reads: JSON, JSON Lines, and the output of `v8.serialize`. */
export type DataFormat = 'json' | 'jsonl' | 'v8';

/** The options of `dataFile`. */
export interface DataFileOptions {
  /** Accepts only this format. By default the format is detected from the file's extension and content. */
  format?: DataFormat;
  /** The encoding of JSON, as a `TextDecoder` label. Default UTF-8. A byte-order mark overrides it. */
  encoding?: string;
  /** What to do with invalid bytes: `'strict'`, the default, is an error, and `'replace'` reads them as U+FFFD. */
  errors?: 'strict' | 'replace';
  /** The largest file to accept, in bytes, both before and after decompression. Default 256 MiB. */
  maxBytes?: number;
  /** The most JSON values to accept, including those inside arrays and objects. Default 25 million. */
  maxValues?: number;
}

export function validateDataFileOptions(options: DataFileOptions): void {
  validateNames('dataFile', options, { format: true, encoding: true, errors: true, maxBytes: true, maxValues: true });
  validateDecoding('dataFile', options);
  validateLimit('dataFile', 'maxBytes', options.maxBytes);
  validateLimit('dataFile', 'maxValues', options.maxValues);
  if (![undefined, 'json', 'jsonl', 'v8'].includes(options.format)) {
    throwInvalid('dataFile', `the format must be json, jsonl or v8, not ${quote(String(options.format))}`);
  }
}

export function validateFileInputOptions(caller: string, options: FileInputOptions): void {
  validateNames(caller, options, {
    decompress: true,
    encoding: true,
    errors: true,
    delimiter: true,
    keepEnds: true,
    maxLineBytes: true,
  });
  validateDecoding(caller, options);
  const { delimiter = '\n' } = options;
  if (typeof delimiter !== 'string' || delimiter === '')
    throwInvalid(caller, 'the delimiter must be text that is not empty');
  validateLimit(caller, 'maxLineBytes', options.maxLineBytes);
}

export function validateEditArguments(editor: LineEditor, options: EditOptions): void {
  if (typeof editor !== 'function') throwInvalid('edit', 'the first argument must be a function of the line');
  validateNames('edit', options, { backup: true });
  const { backup = '' } = options;
  if (typeof backup !== 'string' || /[\\/\0]/.test(backup))
    throwInvalid('edit', "backup must be a suffix, such as '.bak'");
}

/** Throws on an unknown option. `known` is an object so that the compiler checks it against the options' type. */
function validateNames<Options extends object>(
  caller: string,
  options: Options,
  known: Record<keyof NoInfer<Options>, true>,
): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) throwInvalid(caller, `unknown option ${quote(unknown)}`);
}

function validateDecoding(caller: string, { encoding, errors = 'strict' }: FileInputOptions): void {
  if (errors !== 'strict' && errors !== 'replace') throwInvalid(caller, "errors must be 'strict' or 'replace'");
  try {
    if (encoding !== undefined) new TextDecoder(encoding);
  } catch (cause) {
    throwInvalid(caller, `unknown encoding ${quote(String(encoding))}`, { cause });
  }
}

function validateLimit(
  caller: string,
  name: keyof DataFileOptions | keyof FileInputOptions,
  limit: number | undefined,
): void {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit > 0)) return;
  throwInvalid(caller, `${name} must be a positive whole number`);
}

function throwInvalid(caller: string, reason: string, options?: ErrorOptions): never {
  throw new DefinitionError(`${caller}: ${reason}`, options);
}
