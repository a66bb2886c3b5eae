// The paths that an argument names: checking them while parsing, and fixing what they refer to.
import { systemReason, type WholeIo } from '@spargear/core';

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
  } catch (cause) {
    throw new Error(`cannot read: ${systemReason(cause)}`, { cause });
  }
  if (fs().statSync(path).isDirectory()) throw new Error('cannot read: is a directory');
  return path;
}

/**
 * Collects the paths in an argument's value: one path, a dict, a list, or a list of lists from `append` with `nargs`.
 */
export function pathsIn(value: unknown): string[] {
  if (value instanceof Map) return pathsIn([...value.values()]);
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return typeof value === 'string' ? [value] : [];
}

/** One of the files to read. */
export interface NamedFile {
  /** The path as the user typed it, with `~` expanded. */
  readonly path: string;
  /** The absolute path at the time of parsing, in case the program changes directory. For stdin it is `-`. */
  readonly location: string;
  /** Supplies the stdin that `-` stands for. */
  readonly io: WholeIo;
}

export function toNamedFile(path: string, io: WholeIo): NamedFile {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (path === STDIN || isAbsolute(path)) return { path, location: path, io };
  // `resolve` cancels `link/..`, as Windows does. Unix follows the link first.
  return { path, location: process.platform === 'win32' ? resolve(path) : `${process.cwd()}/${path}`, io };
}
