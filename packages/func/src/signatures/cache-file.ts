// One file per program, in a folder of the user's own. Whatever goes wrong with it only costs a run of the checker.
import type { Stats } from 'node:fs';
import { expandHome } from '@spargear/core';
import { checksum } from './checksum.js';
import { FORMAT, type Signatures } from './format.js';
import type { Input } from './inputs.js';

export interface CacheEntry {
  readonly program: string;
  readonly signatures: Signatures;
  readonly inputs: readonly Input[];
}

export function cacheFolder(): string {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const chosen = [XDG_CACHE_HOME, LOCALAPPDATA].find((folder) => folder && isAbsolute(folder));
  return join(chosen ?? expandHome('~/.cache'), 'spargear-func');
}

export function fileOf(folder: string, program: string): string {
  return process.getBuiltinModule('node:path').join(folder, `${checksum(program)}.${FORMAT}`);
}

/** An entry names modules to import, so whoever can write one can run code. Windows has no owners to compare. */
export function isPrivate({ uid, mode }: Stats): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}
