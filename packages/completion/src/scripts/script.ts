// The scripts only carry the line to the program and the candidates back. They never evaluate either, and what needs
// thought is left to the program, where a fix reaches users who installed long ago.
//
// Each runs a file: the one on PATH, the one typed as `./bin/NAME`, or after a runner such as `npx` the project's own.
// None runs a function or an alias of that name, or the runner itself, since those could download something.
import type { Shell } from '../shells.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import { FORMAT, quoteFor, toIdentifier } from './names.js';
import { nu } from './nu.js';
import { pwsh } from './pwsh.js';
import { runnerPattern } from './runners.js';
import { zsh } from './zsh.js';

/** The script that makes `shell` complete the program named `prog`. */
export function scriptFor(prog: string, shell: Shell): string {
  const body = { bash, zsh, fish, nu, pwsh }[shell]({
    name: quoteFor(prog, shell),
    pattern: quoteFor(runnerPattern(prog), shell),
    // `-` is legal in a function's name only outside bash's POSIX mode.
    handler: `_spargear_${toIdentifier(prog).replaceAll('-', '__')}`,
  });
  return `# Tab completion for ${shell}, written by spargear. Format ${FORMAT}.${body}`;
}
