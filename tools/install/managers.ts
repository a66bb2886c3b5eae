// The tarballs under package managers other than npm.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packages, workspace } from '../packages.js';
import { PROGRAMS, sourcesOf, tryProgram } from './programs.js';
import { run } from './project.js';
import { projectWithData, type Setting } from './setting.js';

const NODE = process.execPath;
const installed = (path: string): string => join(workspace, 'tools/runtimes/node_modules', path);

/** Yarn does not read npm's settings. */
function yarn(path: string, variable: string): string[] {
  const registry = spawnSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).stdout.trim();
  const hosts = registry.startsWith('http:') ? [`YARN_UNSAFE_HTTP_WHITELIST=${new URL(registry).hostname}`] : [];
  return [
    'env',
    `${variable}=${registry}`,
    ...hosts,
    'YARN_ENABLE_TELEMETRY=0',
    'YARN_ENABLE_IMMUTABLE_INSTALLS=0',
    NODE,
    installed(path),
  ];
}

export function managers({ folder, tarball }: Setting): void {
  const yarn4 = yarn('yarn-4/bin/yarn.js', 'YARN_NPM_REGISTRY_SERVER');
  const all: Record<string, { manager: string[]; runtime?: string[] }> = {
    pnpm: { manager: [NODE, installed('pnpm/bin/pnpm.cjs')] },
    // Plug'n'Play: there is no node_modules, and a package gets only what it declares.
    'yarn-4': { manager: yarn4, runtime: [...yarn4, 'node'] },
    'yarn-1': { manager: yarn('yarn-1/bin/yarn.js', 'YARN_REGISTRY') },
    bun: { manager: [installed('.bin/bun')] },
  };
  const sources = Object.keys(PROGRAMS).map((name) => sourcesOf(name, '@spargear/core', `@spargear/${name}`));
  for (const [name, { manager, runtime }] of Object.entries(all)) {
    const project = projectWithData(join(folder, name), Object.assign({}, ...sources) as Record<string, string>);
    run(
      project,
      'env',
      ...manager,
      'add',
      ...packages.map(({ name, manifest }) => `${manifest.name}@file:${tarball(name)}`),
    );
    for (const each of packages) tryProgram(project, each.name, `${each.name}.mjs`, runtime);
    assert.match(
      run(project, 'env', ...manager, name === 'pnpm' ? 'exec' : 'run', 'spargear-func', '--help'),
      /^usage: spargear-func/m,
    );
  }
}
