import { DefinitionError, quote } from '@spargear/core';

export interface FileInputOptions {
  /** Read gzip, bzip2 and xz, known by their first bytes, and brotli, known by `.br`. Default false. */
  decompress?: boolean;
  /** Any `TextDecoder` label. Default UTF-8. A byte-order mark takes precedence. */
  encoding?: string;
  /** Leave each line's LF, CRLF or CR on it. Default false. */
  keepEnds?: boolean;
  /** The longest line to accept, measured in UTF-8 without its end. Default 64 MiB. */
  maxLineBytes?: number;
}

export const MEBIBYTE = 2 ** 20;

export function checkFileInputOptions(owner: string, options: FileInputOptions): void {
  checkNames(owner, options, ['decompress', 'encoding', 'keepEnds', 'maxLineBytes']);
  checkEncoding(owner, options.encoding);
  checkLimit(owner, 'maxLineBytes', options.maxLineBytes);
}

export function checkNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new DefinitionError(`${owner}: unknown option ${quote(unknown)}`);
}

export function checkEncoding(owner: string, label: string | undefined): void {
  if (label === undefined) return;
  try {
    new TextDecoder(label);
  } catch (cause) {
    throw new DefinitionError(`${owner}: unknown encoding ${quote(String(label))}`, { cause });
  }
}

export function checkLimit(owner: string, name: string, limit: number | undefined): void {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit > 0)) return;
  throw new DefinitionError(`${owner}: ${name} must be a positive whole number`);
}

export function formatLimit(bytes: number): string {
  return bytes % MEBIBYTE === 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} bytes`;
}
