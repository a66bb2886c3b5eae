import { type CacheEntry, cacheFolder, fileOf, isPrivate } from './cache-file.js';
import { writeCache } from './cache-write.js';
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
