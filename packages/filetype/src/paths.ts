// Finds out whether a file could be opened without opening it, which would wake the other end of a named pipe.
import type { Stats } from 'node:fs';
import { quote } from '@spargear/core';
import { fs } from './system.js';

export type WriteMode = 'w' | 'a' | 'x';

const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path');

/** `NUL`, or a named pipe, which would take a mere look at it for a connection. */
export function isWindowsDevice(path: string): boolean {
  return process.platform === 'win32' && /^\\\\\.\\(NUL$|pipe\\)/i.test(path);
}

export function checkReadable(path: string): void {
  if (isWindowsDevice(path)) return;
  if (fs().statSync(path).isDirectory()) throw new Error('is a directory');
  fs().accessSync(path, fs().constants.R_OK);
}

export function checkWritable(path: string, mode: WriteMode, atomic: boolean): void {
  const { accessSync, constants, lstatSync, statSync } = fs();
  if (path === '') throw new Error('the path is empty');
  if (isWindowsDevice(path)) return;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error('is a directory');
  if (path.endsWith('/') || path.endsWith(paths().sep)) throw new Error('names a directory');
  if (mode === 'x' && lstatSync(path, { throwIfNoEntry: false })) throw new Error('file already exists');
  if (stats && descriptorNamed(path) !== undefined) return;
  if (stats) accessSync(path, constants.W_OK);
  if (stats && !(atomic && stats.isFile())) return;

  const folder = paths().dirname(followLinks(path));
  const folderStats = statSync(folder, { throwIfNoEntry: false });
  if (!folderStats?.isDirectory()) throw new Error(`no such folder: ${quote(folder)}`);
  accessSync(folder, constants.W_OK | constants.X_OK);
  if (stats && isKeptForOwner(stats, folderStats)) {
    throw new Error('it belongs to another user, and its folder lets only the owner replace a file');
  }
}

const STICKY = 0o1000;

function isKeptForOwner(file: Stats, folder: Stats): boolean {
  return (folder.mode & STICKY) !== 0 && ![0, file.uid, folder.uid].includes(process.geteuid?.() ?? 0);
}

const STANDARD_NAMES = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];

/** The open descriptor that a path such as `/dev/stdout` or `/dev/fd/3` stands for, perhaps through links. */
export function descriptorNamed(path: string): number | undefined {
  if (process.platform === 'win32') return undefined;
  for (const step of chainOfLinks(path)) {
    const name = paths().resolve(step);
    if (STANDARD_NAMES.includes(name)) return STANDARD_NAMES.indexOf(name);
    const [, owner = 'self', number] = /^\/(?:dev|proc\/(\w+))\/fd\/(\d+)$/.exec(name) ?? [];
    if (number && (owner === 'self' || Number(owner) === process.pid)) return Number(number);
  }
  return undefined;
}

/** Where a write to `path` lands. Unlike `realpath`, this follows a link to a file that does not exist yet. */
export function followLinks(path: string): string {
  return [...chainOfLinks(path)].at(-1)!;
}

function* chainOfLinks(path: string): Generator<string> {
  const { lstatSync, readlinkSync, statSync } = fs();
  // Throws on a loop of links.
  statSync(path, { throwIfNoEntry: false });
  yield path;
  while (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    yield (path = from(paths().dirname(path), readlinkSync(path)));
  }
}

/** `path` as seen from `folder`. `resolve` would cancel `link/..`, which the system does not. */
export function from(folder: string, path: string): string {
  if (process.platform === 'win32') return paths().resolve(folder, path);
  return path.startsWith('/') ? path : `${folder}/${path}`;
}

/** A path that still leads to the same file after `process.chdir`. */
export function anchored(path: string): string {
  return paths().isAbsolute(path) ? path : from(process.cwd(), path);
}
