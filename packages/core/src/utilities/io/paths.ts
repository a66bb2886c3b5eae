// Expands what a shell may have left in a path: a leading `~`, and on Windows the wildcards `*` and `?`.
import { TranslatableError } from '../../errors/classes.js';
import type { Io } from '../../io/io.js';
import { MESSAGES } from '../../messages.js';

/**
 * Replaces a leading `~` by the home folder: `HOME` in `env`, or else the user's. Shells do not expand it in
 * `--out=~/x`, and nothing does in a config file or a default. On Windows, this also turns `NUL` into the device's full
 * path, since Node would create an ordinary file of that name.
 * @example
 * ```ts
 * const path = expandHome('~/notes.txt', context.io.env);
 * ```
 */
export function expandHome(path: string, env: Io['env'] = process.env): string {
  const onWindows = globalThis.process?.platform === 'win32';
  if (onWindows && /^nul:?$/i.test(path)) return '\\\\.\\NUL';
  if (!(onWindows ? /^~(?:$|[\\/])/ : /^~(?:$|\/)/).test(path)) return path;
  const home = env['HOME'] || process.getBuiltinModule('node:os').homedir();
  // `path.join` would resolve `..` without regard to symbolic links.
  return path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1);
}

/**
 * On Windows, whose shells leave wildcards to the program, returns the sorted paths that `*` and `?` match, and throws
 * if there are none. On other systems it returns `[text]`. Use it as the `expand` of a spec for paths.
 * @example
 * ```ts
 * parser.addPositionalList('files', { type: { fromString: (path: string) => path, expand: expandWildcards } });
 * ```
 */
export function expandWildcards(text: string): string[] {
  return process.platform === 'win32' && /[*?]/.test(text) ? pathsMatching(expandHome(text)) : [text];
}

/** Matches the drive, share or device at the start of a path. The `?` in a `\\?\` prefix is not a wildcard. */
const ROOT = /^(?:[\\/]{2}[?.][\\/](?:UNC[\\/][^\\/]+[\\/])?[^\\/]+|[\\/]{2}[^\\/]+[\\/][^\\/]+|[a-z]:)?[\\/]*/i;

/** The existing paths that match a pattern. Wildcards may be in any part of it, and letter case is ignored. */
function pathsMatching(pattern: string): string[] {
  const root = ROOT.exec(pattern)![0];
  const rest = pattern.slice(root.length);
  if (!/[*?]/.test(rest) || existsLiterally(pattern)) return [pattern];
  let paths = [root];
  for (const [, part, separator] of rest.matchAll(/([^\\/]+)([\\/]*)/g)) {
    const names = (folder: string): string[] =>
      /[*?]/.test(part!) ? namesIn(folder).filter((name) => matchesPattern(name, part!)) : [part!];
    paths = paths.flatMap((folder) => names(folder).map((name) => folder + name + separator!));
  }
  const found = paths.filter((path) => process.getBuiltinModule('node:fs').existsSync(path));
  if (found.length === 0) throw new TranslatableError(MESSAGES.noMatch);
  return found.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
}

/** Whether a file has exactly this name. It lists the folder, since some system calls would expand the wildcards. */
function existsLiterally(path: string): boolean {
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

/**
 * Whether a file name matches one part of a pattern. As in a Unix shell, a wildcard does not match a leading dot. On a
 * mismatch it backtracks only to the last `*`, so no pattern takes exponential time.
 */
function matchesPattern(name: string, part: string): boolean {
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
