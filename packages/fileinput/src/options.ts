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

export function checkFileInputOptions(owner: string, options: FileInputOptions): void {
  checkNames(owner, options, ['decompress', 'encoding', 'errors', 'delimiter', 'keepEnds', 'maxLineBytes']);
  checkDecoding(owner, options);
  const { delimiter = '\n' } = options;
  if (typeof delimiter !== 'string' || delimiter === '') refuse(owner, 'the delimiter must be text that is not empty');
  checkLimit(owner, 'maxLineBytes', options.maxLineBytes);
}

export function checkNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(owner, `unknown option ${quote(unknown)}`);
}

export function checkDecoding(owner: string, { encoding, errors = 'strict' }: FileInputOptions): void {
  if (errors !== 'strict' && errors !== 'replace') refuse(owner, "errors must be 'strict' or 'replace'");
  try {
    if (encoding !== undefined) new TextDecoder(encoding);
  } catch (cause) {
    refuse(owner, `unknown encoding ${quote(String(encoding))}`, { cause });
  }
}

export function checkLimit(owner: string, name: string, limit: number | undefined): void {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit > 0)) return;
  refuse(owner, `${name} must be a positive whole number`);
}

export function refuse(owner: string, reason: string, options?: ErrorOptions): never {
  throw new DefinitionError(`${owner}: ${reason}`, options);
}
