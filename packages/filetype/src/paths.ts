// Checks and resolves paths. The checks never open the file, since that would wake the other end of a named pipe.
import type { Stats } from 'node:fs';
import { quote, TranslatableError } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { fs } from './system.js';

/** Overwrite, append, or create a file that must not exist yet. */
export type WriteMode = 'w' | 'a' | 'x';

const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path');

/** Whether the path is `NUL` or a named pipe on Windows. Even a `stat` counts as a connection to such a pipe. */
export function isWindowsDevice(path: string): boolean {
  return process.platform === 'win32' && /^\\\\\.\\(NUL$|pipe\\)/i.test(path);
}

/** Throws the reason why the path cannot be read, if there is one. */
export function validateReadable(path: string): void {
  if (isWindowsDevice(path)) return;
  if (fs().statSync(path).isDirectory()) throw new TranslatableError(MESSAGES.isDirectory);
  fs().accessSync(path, fs().constants.R_OK);
}

/** Throws the reason why the path cannot be written in this mode, if there is one. */
export function validateWritable(path: string, mode: WriteMode, atomic: boolean): void {
  const { accessSync, constants, lstatSync, statSync } = fs();
  if (path === '') throw new TranslatableError(MESSAGES.emptyPath);
  if (isWindowsDevice(path)) return;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new TranslatableError(MESSAGES.isDirectory);
  if (path.endsWith('/') || path.endsWith(paths().sep)) throw new TranslatableError(MESSAGES.namesDirectory);
  if (mode === 'x' && lstatSync(path, { throwIfNoEntry: false })) throw new TranslatableError(MESSAGES.fileExists);
  if (stats && descriptorOf(path) !== undefined) return;
  if (stats) accessSync(path, constants.W_OK);
  if (stats && !(atomic && stats.isFile())) return;

  // The file is new, or will be replaced by a rename. Either way its folder has to be writable.
  const folder = paths().dirname(followLinks(path));
  const folderStats = statSync(folder, { throwIfNoEntry: false });
  if (!folderStats?.isDirectory()) throw new TranslatableError(MESSAGES.noSuchFolder, { folder: quote(folder) });
  accessSync(folder, constants.W_OK | constants.X_OK);
  if (stats && isStickyProtected(stats, folderStats)) {
    throw new Error('it belongs to another user, and its folder lets only the owner replace a file');
  }
}

const STICKY = 0o1000;

/** In a sticky folder such as `/tmp`, only root and the owners of the file or the folder may replace a file. */
function isStickyProtected(file: Stats, folder: Stats): boolean {
  return (folder.mode & STICKY) !== 0 && ![0, file.uid, folder.uid].includes(process.geteuid?.() ?? 0);
}

const STANDARD_NAMES = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

/** The open file descriptor that a path such as `/dev/stdout` or `/dev/fd/3` stands for, directly or through links. */
export function descriptorOf(path: string): number | undefined {
  if (process.platform === 'win32') return undefined;
  for (const step of chainOfLinks(path)) {
    const name = paths().resolve(step);
    if (STANDARD_NAMES.includes(name)) return STANDARD_NAMES.indexOf(name);
    const [, owner = 'self', number] = /^\/(?:dev|proc\/(\w+))\/fd\/(\d+)$/.exec(name) ?? [];
    if (number && (owner === 'self' || Number(owner) === process.pid)) return Number(number);
  }
  return undefined;
}

/**
 * The path that a write to `path` reaches. Unlike `realpath`, this follows a link to a file that does not exist yet.
 */
export function followLinks(path: string): string {
  return [...chainOfLinks(path)].at(-1)!;
}

/** Yields `path`, and then the target of each symbolic link that it leads through. */
function* chainOfLinks(path: string): Generator<string> {
  const { lstatSync, readlinkSync, statSync } = fs();
  // Throws on a loop of links.
  statSync(path, { throwIfNoEntry: false });
  yield path;
  while (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    yield (path = resolveFrom(paths().dirname(path), readlinkSync(path)));
  }
}

/** Resolves `path` against `folder`. It avoids `path.resolve`, which cancels `link/..` although Unix does not. */
export function resolveFrom(folder: string, path: string): string {
  if (process.platform === 'win32') return paths().resolve(folder, path);
  return path.startsWith('/') ? path : `${folder}/${path}`;
}

/** Makes a path absolute, so that it still leads to the same file after `process.chdir`. */
export function absolutePath(path: string): string {
  return paths().isAbsolute(path) ? path : resolveFrom(process.cwd(), path);
}
