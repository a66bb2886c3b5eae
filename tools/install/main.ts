// `npm run check:install`, or `npm run check:install -- git bundles` for some of the checks.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ArgumentParser } from '@spargear/core';
import { packages, workspace } from '../packages.js';
import { CHECKS } from './checks.js';
import { run } from './project.js';

const NAMES = Object.keys(CHECKS) as (keyof typeof CHECKS)[];
const { checks } = new ArgumentParser({ prog: 'npm run check:install --' })
  .addPositionalList('checks', { choices: NAMES, default: NAMES })
  .parseArgs();

const root = realpathSync(mkdtempSync(join(tmpdir(), 'spargear-install-')));
run(workspace, 'npm', 'pack', '--workspace', 'packages', '--pack-destination', root);
const tarball = (name: string): string => join(root, `spargear-${name}-${packages[0]!.manifest.version}.tgz`);

for (const name of checks) {
  const folder = join(root, name);
  mkdirSync(folder);
  CHECKS[name]({ folder, tarball });
  console.log(`install check passed: ${name}`);
}
// After a failure the folder stays, to be looked at.
rmSync(root, { recursive: true });
