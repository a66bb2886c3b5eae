// The paths that an argument names: checks them while parsing, and makes them absolute.
import { type HookContext, reasonOf, TranslatableError, type WholeIo } from '@spargear/core';
import { MESSAGES } from './messages.js';

/** The path that stands for standard input. */
export const STDIN = '-';

/** Returns `node:fs`. A static import would cost every program milliseconds at start-up. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

/**
 * Returns the path, or throws if it cannot be read. It does not open the file, which would wake a named pipe's writer.
 */
export function validateReadable(path: string): string {
  // A Windows device can be opened, but `access` and `stat` fail on it.
  if (path === STDIN || (process.platform === 'win32' && path.startsWith('\\\\.\\'))) return path;
  try {
    fs().accessSync(path, fs().constants.R_OK);
    if (fs().statSync(path).isDirectory()) throw new TranslatableError(MESSAGES.isDirectory);
  } catch (cause) {
    throw unreadableError(cause);
  }
  return path;
}

/** The error for a file that turns out to be unreadable while parsing. The parser adds the argument and the path. */
export function unreadableError(cause: unknown): Error {
  return new TranslatableError(MESSAGES.cannotRead, { reason: reasonOf(cause) }, { cause });
}

/**
 * Collects the paths in an argument's value: one path, a dict, a list, or a list of lists from `append` with `nargs`.
 */
export function pathsIn(value: unknown): string[] {
  if (value instanceof Map) return pathsIn([...value.values()]);
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return typeof value === 'string' ? [value] : [];
}

/** What reading a file needs from the call of the parser. */
export interface Call {
  /** Supplies the stdin that `-` stands for. */
  readonly io: WholeIo;
  /** Prints warnings. A file that is read without a parser has none. */
  readonly context?: HookContext | undefined;
}

/** A path that a call was given. */
export interface GivenPath extends Call {
  /** The path as the user typed it. */
  readonly path: string;
}

/** One of the files of a `FileInput`. */
export interface NamedFile extends GivenPath {
  /** The absolute path at the time of parsing, in case the program changes directory. For stdin it is `-`. */
  readonly location: string;
}

export function toNamedFile(path: string, call: Call): NamedFile {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (path === STDIN || isAbsolute(path)) return { ...call, path, location: path };
  // `resolve` cancels `link/..`, as Windows does. Unix follows the link first.
  return { ...call, path, location: process.platform === 'win32' ? resolve(path) : `${process.cwd()}/${path}` };
}
