import { systemReason, type WholeIo } from '@spargear/core';

export const STDIN = '-';

/** Loaded on first use: a static import would cost every program milliseconds at start-up. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

/** Does not open the file, which would wake the writer of a named pipe. */
export function readablePath(path: string): string {
  // Windows' devices can be opened, but not asked about.
  if (path === STDIN || (process.platform === 'win32' && path.startsWith('\\\\.\\'))) return path;
  try {
    fs().accessSync(path, fs().constants.R_OK);
  } catch (cause) {
    throw new Error(`cannot read: ${systemReason(cause)}`, { cause });
  }
  if (fs().statSync(path).isDirectory()) throw new Error('cannot read: is a directory');
  return path;
}

/** An argument's value is a path, a dict, or a list; with `append` and `nargs`, a list of lists. */
export function pathsIn(value: unknown): string[] {
  if (value instanceof Map) return pathsIn([...value.values()]);
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return typeof value === 'string' ? [value] : [];
}

/** A file as the user named it, and where that led at the time, in case the program changes directory. */
export interface NamedFile {
  readonly path: string;
  readonly location: string;
  /** Has the stdin that `-` stands for, and takes the warnings. */
  readonly io: WholeIo;
}

export function locate(path: string, io: WholeIo): NamedFile {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (path === STDIN || isAbsolute(path)) return { path, location: path, io };
  // `resolve` would cancel `link/..`, which only Windows does too.
  return { path, location: process.platform === 'win32' ? resolve(path) : `${process.cwd()}/${path}`, io };
}
