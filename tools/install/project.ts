// A user's project: a folder outside the checkout, with nothing in it but what it installs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../packages.js';

// `npm run` puts the workspace's programs and settings in the environment, where a user would have none of them.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_PATH)/.test(name)),
  ),
  PATH: process.env['PATH']!.split(':')
    .filter((folder) => !folder.startsWith(workspace))
    .join(':'),
  NO_COLOR: '1',
  COLUMNS: '80',
};

/** Runs a program, and returns what it printed. Throws unless it succeeds. */
export function run(cwd: string, file: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(file, args, { cwd, env, encoding: 'utf8', timeout: 900_000 });
  if (status !== 0) throw new Error(`${[file, ...args].join(' ')} failed in ${cwd}:\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

/** One of the workspace's own tools. */
export function tool(name: string): string {
  return join(workspace, 'node_modules/.bin', name);
}

export function createProject(folder: string, files: Record<string, string> = {}): string {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function install(project: string, ...packages: string[]): void {
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** Compiles the files, and the declarations that they import, under each way of resolving modules. */
export function typeCheck(project: string, ...files: string[]): void {
  const common = ['--noEmit', '--strict', '--target', 'es2022', '--types', 'node', ...files];
  run(project, tool('tsc'), ...common, '--module', 'nodenext');
  run(project, tool('tsc'), ...common, '--module', 'preserve', '--moduleResolution', 'bundler');
}
