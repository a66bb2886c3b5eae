// Wildcards as Windows has them: `*` and `?` in any part of a path, in any letter case.

/** A drive, a share or a device, whose `\\?\` is no wildcard. */
const ROOT = /^(?:[\\/]{2}[?.][\\/](?:UNC[\\/][^\\/]+[\\/])?[^\\/]+|[\\/]{2}[^\\/]+[\\/][^\\/]+|[a-z]:)?[\\/]*/i;

export function pathsMatching(pattern: string): string[] {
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
