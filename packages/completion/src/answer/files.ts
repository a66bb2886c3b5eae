// File names are listed here and not by the shell: its own completion cannot be mixed with other candidates, does not
// know where a list's item starts, and in zsh runs a `$(…)` that is part of a path.
import { type Candidate, expandHome, type Io } from '@spargear/core';

const onWindows = (): boolean => process.platform === 'win32';

/** The entries that `prefix` could grow into. Directories always count, since the goal may lie inside one. */
export function pathsFor(prefix: string, kind: 'files' | 'directories', env: Io['env']): Candidate[] {
  const fs = process.getBuiltinModule('node:fs');
  if (onWindows() && /^[a-z]:$/i.test(prefix)) return [{ value: `${prefix}/`, partial: true }];
  const typedFolder = folderOf(prefix);
  const start = prefix.slice(typedFolder.length);
  const separator = typedFolder.at(-1) ?? '/';
  const folder = nativePath(expandHome(typedFolder, env), env) || './';
  const entries = attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

  const candidates: Candidate[] = start === '..' ? [{ value: prefix + separator, partial: true }] : [];
  for (const entry of entries) {
    const { name } = entry;
    if (!startsWith(name, start) || (start === '' && name.startsWith('.'))) continue;
    const value = prefix + name.slice(start.length);
    const target = entry.isSymbolicLink() ? attempt(() => fs.statSync(folder + name)) : entry;
    if (target?.isDirectory()) candidates.push({ value: value + separator, partial: true });
    else if (kind === 'files') candidates.push({ value });
  }
  return candidates;
}

/** A path up to and with its last separator. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), onWindows() ? path.lastIndexOf('\\') : -1) + 1);
}

/** Git Bash writes `C:\Users` as `/c/Users`, and translates it only as it starts a program. */
function nativePath(path: string, env: Io['env']): string {
  if (!onWindows()) return path;
  return (env.MSYSTEM ? path.replace(/^\/([a-z])\//i, '$1:/') : path).replaceAll('\\', '/');
}

function startsWith(name: string, start: string): boolean {
  return onWindows() ? name.slice(0, start.length).toLowerCase() === start.toLowerCase() : name.startsWith(start);
}

/** A missing or forbidden folder, or a broken link, just has nothing to offer. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
