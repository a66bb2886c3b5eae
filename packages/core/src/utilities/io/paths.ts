// Paths as people type them.
import type { Io } from '../../io/io.js';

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

/** A drive, a share or a device, whose `\\?\` is no wildcard. */
const ROOT = /^(?:[\\/]{2}[?.][\\/](?:UNC[\\/][^\\/]+[\\/])?[^\\/]+|[\\/]{2}[^\\/]+[\\/][^\\/]+|[a-z]:)?[\\/]*/i;

function pathsMatching(pattern: string): string[] {
  const root = ROOT.exec(pattern)![0];
  const rest = pattern.slice(root.length);
  if (!/[*?]/.test(rest) || isListed(pattern)) return [pattern];
  let paths = [root];
  for (const [, part, separator] of rest.matchAll(/([^\\/]+)([\\/]*)/g)) {
    const names = (folder: string): string[] =>
      /[*?]/.test(part!) ? namesIn(folder).filter((name) => fits(name, part!)) : [part!];
    paths = paths.flatMap((folder) => names(folder).map((name) => folder + name + separator!));
  }
  const found = paths.filter((path) => process.getBuiltinModule('node:fs').existsSync(path));
  if (found.length === 0) throw new Error('no file matches this pattern');
  return found.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
}

/** Asks the folder, since some of the system's calls would themselves read the name as a pattern. */
function isListed(path: string): boolean {
  const { basename, dirname } = process.getBuiltinModule('node:path');
  return namesIn(dirname(path)).includes(basename(path));
}

function namesIn(folder: string): string[] {
  try {
    return process.getBuiltinModule('node:fs').readdirSync(folder || '.');
  } catch {
    return [];
  }
}

/** As in a Unix shell, a name that starts with a dot has to be asked for. Only the last `*` is ever gone back to. */
function fits(name: string, part: string): boolean {
  if (name.startsWith('.') && !part.startsWith('.')) return false;
  const [text, pattern] = [[...name.toLowerCase()], [...part.toLowerCase()]];
  let star = -1;
  let resume = 0;
  let place = 0;
  for (let at = 0; at < text.length;) {
    if (pattern[place] === '*') [star, resume] = [place++, at];
    else if (pattern[place] === '?' || pattern[place] === text[at]) [place, at] = [place + 1, at + 1];
    else if (star >= 0) [place, at] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(place).every((character) => character === '*');
}
