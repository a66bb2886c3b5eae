// What to hand to `spawn`, so that a program gets the user's words as they are.
import type { SpawnOptions } from 'node:child_process';
import { CliError, quote } from '@spargear/core';
import { type Environment, onWindows, readVariable } from './environment.js';

export type SpawnArgs = readonly [file: string, args: readonly string[], options: SpawnOptions];

/** cmd.exe acts on these even between quotes. */
const UNQUOTABLE = /["%!\r\n]/;

export function spawnArgsFor(file: string, words: readonly string[], env: Environment): SpawnArgs {
  const options = { stdio: 'inherit', env: { ...env } } as const;
  if (!onWindows() || !/\.(?:bat|cmd)$/i.test(file)) return [file, words, options];

  // A batch file, such as the one that npm installs for a package's command, can only be run by cmd.exe.
  const unsafe = UNQUOTABLE.exec(file + words.join(''));
  if (unsafe) {
    throw new CliError(`cannot pass ${quote(unsafe[0])} safely to the batch file ${quote(file)}`, { exitCode: 126 });
  }
  const line = [`"${file}"`, ...words.map(quoteForBatch)].join(' ');
  const shell =
    readVariable(env, 'COMSPEC') ?? `${readVariable(env, 'SYSTEMROOT') ?? 'C:\\Windows'}\\System32\\cmd.exe`;
  return [shell, ['/d', '/v:off', '/s', '/c', `"${line}"`], { ...options, windowsVerbatimArguments: true }];
}

/** To the program behind the batch file, backslashes before the closing quote count in pairs. */
function quoteForBatch(word: string): string {
  return /^[\w+./:\\-]+$/.test(word) ? word : `"${word.replace(/\\+$/, '$&$&')}"`;
}
