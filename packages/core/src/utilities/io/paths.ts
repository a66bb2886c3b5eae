// Paths as people type them.
import type { Io } from '../../io/io.js';
import { pathsMatching } from './wildcards.js';

/**
 * Expands a leading `~`. A shell leaves it alone in `--out=~/x`, and so do config files and defaults.
 * On Windows it also spells out `NUL`, of which Node would make an ordinary file.
 */
export function expandHome(path: string, env: Io['env'] = process.env): string {
  const onWindows = globalThis.process?.platform === 'win32';
  if (onWindows && /^nul:?$/i.test(path)) return '\\\\.\\NUL';
  if (!(onWindows ? /^~(?:$|[\\/])/ : /^~(?:$|\/)/).test(path)) return path;
  const home = env['HOME'] || process.getBuiltinModule('node:os').homedir();
  // Not `path.join`, which would resolve `..` without regard to symbolic links.
  return path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1);
}

/**
 * For a spec's `expand`: on Windows, whose shells leave that to the program, the sorted paths that `*` and `?` match.
 * Elsewhere the shell has done it, and the text stays as it is. Throws if nothing matches.
 */
export function expandWildcards(text: string): string[] {
  return process.platform === 'win32' && /[*?]/.test(text) ? pathsMatching(expandHome(text)) : [text];
}
