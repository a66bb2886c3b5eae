// Programs that are shipped as one executable, and bundles from bundlers that do not follow `require`.
import assert from 'node:assert/strict';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../packages.js';
import { createProject, install, run, tool } from './project.js';
import type { Setting } from './setting.js';

const SOURCE = `import { ArgumentParser } from '@spargear/core';
  import { specs } from '@spargear/specs';
  const args = new ArgumentParser().use(specs()).addFlag('--dry-run').addOptional({ type: 'literal' }).parseArgs();
  console.log(JSON.stringify(args));`;

const SEA_FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

export function executables({ folder, tarball }: Setting): void {
  const project = createProject(folder, {
    'app.js': SOURCE,
    'sea.json': '{ "main": "app.cjs", "output": "sea.blob" }',
  });
  install(project, tarball('core'), tarball('specs'), 'postject@1.0.0-alpha.6', '@vercel/ncc@0.38');
  const own = (name: string): string => join(project, 'node_modules/.bin', name);

  run(project, tool('esbuild'), 'app.js', '--bundle', '--platform=node', '--outfile=app.cjs');
  run(project, process.execPath, '--experimental-sea-config', 'sea.json');
  copyFileSync(process.execPath, join(project, 'app-sea'));
  run(project, own('postject'), 'app-sea', 'NODE_SEA_BLOB', 'sea.blob', '--sentinel-fuse', SEA_FUSE);
  run(
    project,
    join(workspace, 'tools/runtimes/node_modules/.bin/bun'),
    'build',
    '--compile',
    'app.js',
    '--outfile=app-bun',
  );
  run(project, own('ncc'), 'build', 'app.js', '--out', 'ncc', '--no-cache');

  rmSync(join(project, 'node_modules'), { recursive: true });
  for (const [name, ...command] of [
    ['app-sea', './app-sea'],
    ['app-bun', './app-bun'],
    ['index.js', process.execPath, 'ncc/index.js'],
  ]) {
    const start = (...args: string[]): string => run(project, 'env', ...command, ...args);
    assert.equal(start('--dry-run', '--literal', '{a:1}'), '{"dryRun":true,"literal":{"a":1}}\n', name);
    assert.ok(start('--help').startsWith(`usage: ${name} [-h]`), name);
  }
}
