// `npm run check:releases`: holds every recorded release against the working tree. It needs no git history.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { breaksOf } from './compare.js';
import { RECORDED, type Release } from './release.js';

for (const file of readdirSync(RECORDED)) {
  const release = JSON.parse(readFileSync(join(RECORDED, file), 'utf8')) as Release;
  const breaks = await breaksOf(release);
  const runs = release.folders.flatMap((folder) => folder.runs).length;
  console.log(`release ${release.commit}: ${runs} commands, ${breaks.length} breaks`);
  for (const each of breaks) console.log(`  ${each}`);
  if (breaks.length > 0) process.exitCode = 1;
}
