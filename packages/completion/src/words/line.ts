// Turns the command line that a script sends into the arguments that the program would receive.
import type { Io } from '@spargear/core';
import { VIA } from '../protocol.js';
import type { Shell } from '../shells.js';
import { parseNuLine } from './nu.js';
import { parsePosixLine } from './posix.js';
import { parsePwshLine } from './pwsh.js';
import type { Line } from './word.js';

const PARSERS = {
  bash: parsePosixLine,
  zsh: parsePosixLine,
  fish: parsePosixLine,
  nu: parseNuLine,
  pwsh: parsePwshLine,
};

/** Parses a line that ends at the cursor. The `words` of the result are the program's arguments, without its name. */
export function parseLine(source: string, shell: Shell, env: Io['env']): Line {
  const line = PARSERS[shell](source, env, shell);
  const [program = '', ...args] = line.words;
  const runner = program.startsWith(VIA) ? program.slice(VIA.length).trim().split(/ +/) : [];
  const dropped = droppedBy(runner, args);
  return { ...line, words: args.filter((_, index) => index !== dropped) };
}

/**
 * Returns the index of the `--` that a runner keeps for itself, or -1. `runner` is the words before the program's name.
 * `bun run` drops a `--` straight after the name, and Yarn 1 the first one anywhere. All others pass it on.
 */
function droppedBy([tool, ...rest]: readonly string[], args: readonly string[]): number {
  const index = args.indexOf('--');
  if (tool === 'bun') return index === 0 && rest[0] !== 'x' ? 0 : -1;
  return tool === 'yarn' && index >= 0 && !rest.includes('--') && !usesModernYarn() ? index : -1;
}

/** Whether the nearest `yarn.lock` was written by Yarn 2 or later. Asking Yarn itself could start a download. */
function usesModernYarn(): boolean {
  const fs = process.getBuiltinModule('node:fs');
  const path = process.getBuiltinModule('node:path');
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    const lockfile = path.join(folder, 'yarn.lock');
    if (fs.existsSync(lockfile)) return /^__metadata:/m.test(fs.readFileSync(lockfile, 'utf8'));
    if (folder === path.dirname(folder)) return false;
  }
}
