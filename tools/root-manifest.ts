// `npm run sync`: makes the root package, which is what a Git install gets, declare and export what the packages do.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestAt, packages, rootEntriesOf, workspace } from './packages.js';

const sorted = (pairs: [string, unknown][]): object => Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));
const root = {
  ...manifestAt(workspace),
  exports: { ...sorted(packages.flatMap(rootEntriesOf)), './package.json': './package.json' },
  dependencies: sorted(packages.flatMap(({ libraries }) => Object.entries(libraries))),
};
writeFileSync(join(workspace, 'package.json'), `${JSON.stringify(root, undefined, 2)}\n`);
