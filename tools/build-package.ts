// Builds the package in the current folder. `--no-types` skips the declarations, for a quick edit-and-test loop.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeWhole } from './build/bundle.js';
import type { CoreCopy, LateParts } from './build/copy-from-core.js';
import { writeSplit } from './build/late.js';

interface Manifest {
  bin?: object;
  main: string;
  exports?: { '.': { default: string } };
  module?: string;
  loadLate?: LateParts;
  copyFromCore?: CoreCopy;
}

const {
  bin,
  main,
  exports,
  module,
  loadLate = {},
  copyFromCore,
} = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
const withTypes = !process.argv.includes('--no-types');

if (withTypes) rmSync('dist', { recursive: true, force: true });
if (module) await writeSplit('src/index.ts', exports?.['.'].default ?? main, loadLate, copyFromCore);
// Bundlers that ignore `require` in an ES module choose the "module" field, and so get the package in one piece.
await writeWhole(module ? 'bundler' : 'index', 'src/index.ts');
if (bin) await writeWhole('bin', 'src/bin.ts');
if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // `npm run typecheck` checks all the packages at once, which is several times quicker.
  process.exitCode = spawnSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' }).status ?? 1;
}
