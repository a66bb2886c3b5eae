import { type CacheEntry, cacheFolder, fileOf, isPrivate } from './cache-file.js';
import type { Signatures } from './format.js';
import { revalidate } from './inputs.js';

function readPrivate(file: string): string {
  const fs = process.getBuiltinModule('node:fs');
  // Asked of the open file, which cannot be swapped between the check and the read.
  const descriptor = fs.openSync(file, 'r');
  try {
    return isPrivate(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor, 'utf8') : '';
  } finally {
    fs.closeSync(descriptor);
  }
}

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
    const draft = `${file}.${process.pid}.${Math.random().toString(36).slice(2)}`;
    try {
      // Twice, to show damage: comparing two texts takes microseconds, and summing one takes milliseconds.
      fs.writeFileSync(draft, `${json}\n${json}`, { flag: 'wx', mode: 0o600 });
      fs.renameSync(draft, file);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch {
    // The next run will ask the checker again.
  }
}
