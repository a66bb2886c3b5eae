// Caches the checker's signatures, in one file for each program in the user's cache folder. No failure here is an
// error: it only costs another run of the checker.
import type { Stats } from 'node:fs';
import { expandHome } from '@spargear/core';
import { checksum, type Input, revalidate } from './fingerprints.js';
import { FORMAT, type Signatures } from './format.js';

interface CacheEntry {
  readonly program: string;
  readonly signatures: Signatures;
  readonly inputs: readonly Input[];
}

function cacheFolder(): string {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const chosen = [XDG_CACHE_HOME, LOCALAPPDATA].find((folder) => folder && isAbsolute(folder));
  return join(chosen ?? expandHome('~/.cache'), 'spargear-func');
}

function fileOf(folder: string, program: string): string {
  return process.getBuiltinModule('node:path').join(folder, `${checksum(program)}.${FORMAT}`);
}

/**
 * Whether only the current user can write to a file or folder. An entry names modules to import, so whoever can write
 * one can run code. Windows has no owners to compare.
 */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}

function readPrivate(file: string): string {
  const fs = process.getBuiltinModule('node:fs');
  // The open file is checked, so that it cannot be swapped between the check and the read.
  const descriptor = fs.openSync(file, 'r');
  try {
    return isPrivate(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor, 'utf8') : '';
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Returns a program's cached signatures, unless a file that they depend on has changed. */
export function readCache(program: string): Signatures | undefined {
  try {
    const folder = cacheFolder();
    if (!isPrivate(process.getBuiltinModule('node:fs').statSync(folder))) return undefined;
    const [json = '', copy] = readPrivate(fileOf(folder, program)).split('\n');
    if (json !== copy) return undefined;
    const entry = JSON.parse(json) as CacheEntry;
    if (entry.program !== program) return undefined;
    const inputs = entry.inputs.map(revalidate);
    if (!inputs.every((input) => input !== undefined)) return undefined;
    if (inputs.some((input, index) => input !== entry.inputs[index])) writeCache({ ...entry, inputs });
    return entry.signatures;
  } catch {
    return undefined;
  }
}

export function writeCache(entry: CacheEntry): void {
  const fs = process.getBuiltinModule('node:fs');
  try {
    const folder = cacheFolder();
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(fs.statSync(folder))) return;
    const json = JSON.stringify(entry);
    const file = fileOf(folder, entry.program);
    // Renamed into place, so that a concurrent run reads a whole entry, old or new.
    const temporary = `${file}.${process.pid}.${Math.random().toString(36).slice(2)}`;
    try {
      // The entry is written twice to detect damage: comparing two copies is far quicker than a checksum.
      fs.writeFileSync(temporary, `${json}\n${json}`, { flag: 'wx', mode: 0o600 });
      fs.renameSync(temporary, file);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  } catch {
    // The next run will ask the checker again.
  }
}
