// Words the errors and warnings that name a file.
import { type Awaitable, CliError, type MessageValues, quote, reasonOf, toEnglish } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type GivenPath, type NamedFile, STDIN } from './paths.js';

export const MEBIBYTE = 2 ** 20;

/** Words a size limit, as `64 MiB` or `100 bytes`. */
export function formatLimit(bytes: number): string {
  return bytes % MEBIBYTE === 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} bytes`;
}

export function readError({ path }: NamedFile, cause: unknown): CliError {
  const text = path === STDIN ? MESSAGES.cannotReadStdin : MESSAGES.cannotReadFile;
  return new CliError(text, { values: { file: quote(path), reason: reasonOf(cause) }, cause });
}

export function editError({ path }: NamedFile, cause: unknown): CliError {
  const text = path === STDIN ? MESSAGES.cannotEditStdin : MESSAGES.cannotEditFile;
  return new CliError(text, { values: { file: quote(path), reason: reasonOf(cause) }, cause });
}

/** Prints a warning in which `{file}` is the file's name, through the parser's hooks if the file came from a parse. */
export function warn({ path, io, context }: GivenPath, text: string, details: MessageValues): Awaitable<void> {
  const values = { ...details, file: path === STDIN ? { text: MESSAGES.standardInput } : quote(path) };
  if (context?.warn) return context.warn(text, values);
  const prog = process.getBuiltinModule('node:path').basename(io.script);
  io.stderr.write(`${prog}: warning: ${toEnglish({ text, values })}\n`);
}
