// `npm run check:releases`: holds every recorded release against the working tree. It needs no git history.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages } from '../packages.js';
import { filesOf, stepsOf } from '../testing/pages.js';
import { apiOf, pinOf } from './api.js';
import { breaksOf } from './compare.js';
import { RECORDED, type Release } from './release.js';

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');

/** Pages of programs that worked in a release, in ways that none of its docs or examples show. */
const KEPT = join(import.meta.dirname, 'kept');

function keptByHand(name: string): Release {
  const page = read(KEPT, name);
  const runs = stepsOf(page).map(({ command, output }) => ({ command, status: 0, stdout: `${output}\n` }));
  return { commit: name, exports: {}, folders: [{ name, files: filesOf(page), runs }] };
}

const recorded = readdirSync(RECORDED).map((file) => JSON.parse(read(RECORDED, file)) as Release);
for (const release of [...recorded, ...readdirSync(KEPT).map(keptByHand)]) {
  const breaks = await breaksOf(release);
  const runs = release.folders.flatMap((folder) => folder.runs).length;
  console.log(`release ${release.commit}: ${runs} commands, ${breaks.length} breaks`);
  for (const each of breaks) console.log(`  ${each}`);
  if (breaks.length > 0) process.exitCode = 1;
}

for (const { name } of packages.filter((each) => apiOf(each) !== read(pinOf(each)))) {
  console.log(`the declared API of ${name} has changed: run \`npm run pin:api\`, and review the difference`);
  process.exitCode = 1;
}
