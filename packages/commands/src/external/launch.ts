// Builds the arguments for `spawn`, so that an external command gets the user's arguments unchanged, on Windows too.
import type { SpawnOptions } from 'node:child_process';
import { CliError, quote } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type Environment, onWindows, readVariable } from './environment.js';

export type SpawnArgs = readonly [file: string, args: readonly string[], options: SpawnOptions];

/** cmd.exe interprets these characters even between quotes. */
const UNQUOTABLE = /["%!\r\n]/;

/** Throws a `CliError` if `file` is a batch file, and an argument cannot be passed to it safely. */
export function spawnArgsFor(file: string, words: readonly string[], env: Environment): SpawnArgs {
  const options = { stdio: 'inherit', env: { ...env } } as const;
  if (!onWindows() || !/\.(?:bat|cmd)$/i.test(file)) return [file, words, options];

  // A batch file, such as the one that npm installs for a package's command, can only be run by cmd.exe.
  const unsafe = UNQUOTABLE.exec(file + words.join(''));
  if (unsafe) {
    const values = { character: quote(unsafe[0]), file: quote(file) };
    throw new CliError(MESSAGES.unsafeForBatchFile, { values, exitCode: 126 });
  }
  const line = [`"${file}"`, ...words.map(quoteForBatch)].join(' ');
  const shell =
    readVariable(env, 'COMSPEC') ?? `${readVariable(env, 'SYSTEMROOT') ?? 'C:\\Windows'}\\System32\\cmd.exe`;
  return [shell, ['/d', '/v:off', '/s', '/c', `"${line}"`], { ...options, windowsVerbatimArguments: true }];
}

/** Quotes an argument if it needs it. Final backslashes are doubled, or they would escape the closing quote. */
function quoteForBatch(word: string): string {
  return /^[\w+./:\\-]+$/.test(word) ? word : `"${word.replace(/\\+$/, '$&$&')}"`;
}
