// Real folders and child processes, for the tests of every package.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, TestRunner } from 'vitest';
import { workspace } from '../packages.js';

export { workspace };

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder outside the workspace, in which `.js` files are ES modules and can import the built packages. */
export function createProject(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'spargear-')));
  symlinkSync(join(workspace, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  return folder;
}

/** A project that is removed when the current test ends. */
export function scratch(files: Files = {}): string {
  const folder = createProject(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Skips the current test for want of a tool, and says so. Where every tool is installed, a skip would hide a fault. */
export function skipFor(tool: string): void {
  if (!process.env['SPARGEAR_REQUIRE_SHELLS']) TestRunner.getCurrentTest()?.context.skip(`it needs ${tool}`);
}

/** Runs a program to its end. `env` is added to this process's environment. */
export function exec(file: string, args: readonly string[], options: SpawnSyncOptions = {}): Ran {
  const env = { ...process.env, FORCE_COLOR: undefined, ...options.env };
  const settings = { timeout: 100_000, maxBuffer: 2 ** 28, ...options, env, encoding: 'utf8' } as const;
  const { status, stdout, stderr, error } = spawnSync(file, args, settings);
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT') skipFor(file);
  if (error && code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

export function node(cwd: string, args: readonly string[], options: SpawnSyncOptions = {}): Ran {
  return exec(process.execPath, args, { cwd, ...options });
}

export function bash(cwd: string, script: string, options: SpawnSyncOptions = {}): Ran {
  // What goes by that name on Windows may be another system's shell, which cannot run this Node.
  if (process.platform === 'win32') skipFor('a Unix shell');
  return exec('bash', ['-c', script], { cwd, ...options });
}
