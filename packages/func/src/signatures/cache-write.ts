import { type CacheEntry, cacheFolder, fileOf, isPrivate } from './cache-file.js';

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
