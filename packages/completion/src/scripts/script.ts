// The scripts only carry the line to the program and the candidates back. They never evaluate either, and what needs
// thought is left to the program, where a fix reaches users who installed long ago.
//
// Each runs a file: the one on PATH, the one typed as `./bin/NAME`, or after `npx` the one in `node_modules/.bin`.
// None runs a function or an alias of that name, or npx itself, since those could download something.
import type { Shell } from '../shells.js';
import { bash } from './bash.js';
import { fish } from './fish.js';
import { FORMAT, literal, slug } from './names.js';
import { nu } from './nu.js';
import { zsh } from './zsh.js';

/** The script that makes `shell` complete the program named `prog`. */
export function scriptFor(prog: string, shell: Shell): string {
  // `-` is legal in a function's name only outside bash's POSIX mode.
  const handler = `_spargear_${slug(prog).replaceAll('-', '__')}`;
  const body = { bash, zsh, fish, nu }[shell](literal(prog, shell), handler);
  return `# Tab completion for ${shell}, written by spargear. Format ${FORMAT}.${body}`;
}
