import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type Files, scratch } from '../../../tools/testing/scratch.js';

export const IMPORTS = `
  import { pipeline } from 'node:stream/promises';
  import { ArgumentParser, CliError } from '@spargear/core';
  import { FileType } from '@spargear/filetype';`;

/** The two ways to use a parser, which have to be equally safe. */
export const ENTRIES = ['run', 'parseArgs'] as const;

/** A folder with `prog.js`, which runs `body` on its one argument, `file`. */
export function program(entry: (typeof ENTRIES)[number], type: string, body: string, files: Files = {}): string {
  const parser = `new ArgumentParser().addPositional('file', { type: new FileType(${type}) })`;
  const main = `async ({ file }) => { ${body} }`;
  const call = entry === 'run' ? `${parser}.setHandler(${main}).run()` : `(${main})(${parser}.parseArgs())`;
  return scratch({ 'prog.js': `${IMPORTS}\nawait ${call};`, ...files });
}

export function textOf(folder: string, name: string): string {
  return readFileSync(join(folder, name), 'utf8');
}

/** What the folder holds, besides the program. */
export function listing(folder: string): string[] {
  return readdirSync(folder).filter((name) => !['node_modules', 'package.json', 'prog.js'].includes(name));
}

/** Starts `prog.js` with a stdin that stays open. `ready` is its first output. */
export function start(cwd: string, args: string[]) {
  const child = spawn(process.execPath, ['prog.js', ...args], { cwd, env: { ...process.env, FORCE_COLOR: undefined } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ready = new Promise((resolve) => child.stdout.once('data', (data) => resolve(String(data))));
  const ended = new Promise((resolve) => child.once('exit', (status, signal) => resolve(signal ?? status)));
  return { child, ready, ended };
}
