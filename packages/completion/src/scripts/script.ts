// Generates the completion script for a shell.
//
// A script only carries the line to the program and the candidates back, and evaluates neither. All the logic that can
// be is in the program, where a fix also reaches the users who installed their script long ago.
//
// A script runs only a file: the one on PATH, the one typed as `./bin/NAME`, or after a runner such as `npx` the project's
// own. It never runs a function, an alias or the runner itself, since those could download something.
import type { Shell } from '../shells.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import { FORMAT, quoteFor, toIdentifier } from './names.js';
import { nu } from './nu.js';
import { pwsh } from './pwsh.js';
import { runnerPattern } from './runners.js';
import { compdefLine, zsh } from './zsh.js';

/** The script that makes `shell` complete the program named `prog`. */
export function scriptFor(prog: string, shell: Shell): string {
  const body = { bash, zsh, fish, nu, pwsh }[shell]({
    name: quoteFor(prog, shell),
    pattern: quoteFor(runnerPattern(prog), shell),
    // In its POSIX mode, bash allows no `-` in a function's name.
    handler: `_spargear_${toIdentifier(prog).replaceAll('-', '__')}`,
  });
  return `${shell === 'zsh' ? compdefLine(prog) : ''}# Tab completion for ${shell}, written by spargear. Format ${FORMAT}.${body}`;
}
