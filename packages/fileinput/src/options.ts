import { DefinitionError, quote } from '@spargear/core';

export interface FileInputOptions {
  /** Read gzip, bzip2, xz and brotli, and with the system's tools zstd, lz4 and lzma. Default false. */
  decompress?: boolean;
  /** Any `TextDecoder` label. Default UTF-8. A byte-order mark takes precedence. */
  encoding?: string;
  /** `'replace'` reads bytes that the encoding does not allow as U+FFFD. Default `'strict'`, which throws. */
  errors?: 'strict' | 'replace';
  /** The only text that ends a line: `'\n'` as for grep, `'\0'` for `find -print0`. By default, LF, CRLF and CR do. */
  delimiter?: string;
  /** Leave each line's end on it. Default false. */
  keepEnds?: boolean;
  /** The longest line to accept, measured in UTF-8 without its end. Default 64 MiB. */
  maxLineBytes?: number;
}

/** Returns the text to put in a line's place, or `null` to drop the line. */
export type LineEditor = (line: string) => string | null | PromiseLike<string | null>;

export interface EditOptions {
  /** Keep each changed file under its name and this suffix, such as `'.bak'`. If that is taken, a number follows. */
  backup?: string;
}

/** JSON, JSON Lines, or the output of `v8.serialize`. */
export type DataFormat = 'json' | 'jsonl' | 'v8';

export interface DataFileOptions {
  /** Accept only this format, instead of telling it from the name and the content. */
  format?: DataFormat;
  /** For JSON and JSON Lines: any `TextDecoder` label. Default UTF-8. A byte-order mark takes precedence. */
  encoding?: string;
  /** `'replace'` reads bytes that the encoding does not allow as U+FFFD. Default `'strict'`, which refuses them. */
  errors?: 'strict' | 'replace';
  /** The largest file to accept, both as stored and once decompressed. Default 256 MiB. */
  maxBytes?: number;
  /** The most JSON values to accept, counting those inside others. Default 25 million. */
  maxValues?: number;
}

export function checkDataFileOptions(options: DataFileOptions): void {
  checkNames('dataFile', options, ['format', 'encoding', 'errors', 'maxBytes', 'maxValues']);
  checkDecoding('dataFile', options);
  checkLimit('dataFile', 'maxBytes', options.maxBytes);
  checkLimit('dataFile', 'maxValues', options.maxValues);
  if (![undefined, 'json', 'jsonl', 'v8'].includes(options.format)) {
    refuse('dataFile', `the format must be json, jsonl or v8, not ${quote(String(options.format))}`);
  }
}

export function checkFileInputOptions(owner: string, options: FileInputOptions): void {
  checkNames(owner, options, ['decompress', 'encoding', 'errors', 'delimiter', 'keepEnds', 'maxLineBytes']);
  checkDecoding(owner, options);
  const { delimiter = '\n' } = options;
  if (typeof delimiter !== 'string' || delimiter === '') refuse(owner, 'the delimiter must be text that is not empty');
  checkLimit(owner, 'maxLineBytes', options.maxLineBytes);
}

export function checkEdit(editor: LineEditor, options: EditOptions): void {
  if (typeof editor !== 'function') refuse('edit', 'the first argument must be a function of the line');
  checkNames('edit', options, ['backup']);
  const { backup = '' } = options;
  if (typeof backup !== 'string' || /[\\/\0]/.test(backup)) refuse('edit', "backup must be a suffix, such as '.bak'");
}

function checkNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(owner, `unknown option ${quote(unknown)}`);
}

function checkDecoding(owner: string, { encoding, errors = 'strict' }: FileInputOptions): void {
  if (errors !== 'strict' && errors !== 'replace') refuse(owner, "errors must be 'strict' or 'replace'");
  try {
    if (encoding !== undefined) new TextDecoder(encoding);
  } catch (cause) {
    refuse(owner, `unknown encoding ${quote(String(encoding))}`, { cause });
  }
}

function checkLimit(owner: string, name: string, limit: number | undefined): void {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit > 0)) return;
  refuse(owner, `${name} must be a positive whole number`);
}

function refuse(owner: string, reason: string, options?: ErrorOptions): never {
  throw new DefinitionError(`${owner}: ${reason}`, options);
}
