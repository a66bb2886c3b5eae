// File names are listed here and not by the shell: its own completion cannot be mixed with other candidates, does not
// know where a list's item starts, and in zsh runs a `$(…)` that is part of a path.
import { type Candidate, expandHome, type Io } from '@spargear/core';

/** The entries that `prefix` could grow into. Directories always count, since the goal may lie inside one. */
export function pathsFor(prefix: string, kind: 'files' | 'directories', env: Io['env']): Candidate[] {
  const fs = process.getBuiltinModule('node:fs');
  const typedFolder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
  const start = prefix.slice(typedFolder.length);
  const folder = expandHome(typedFolder, env) || './';
  const entries = attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

  const candidates: Candidate[] = start === '..' ? [{ value: `${prefix}/`, partial: true }] : [];
  for (const entry of entries) {
    const { name } = entry;
    if (!name.startsWith(start) || (start === '' && name.startsWith('.'))) continue;
    const target = entry.isSymbolicLink() ? attempt(() => fs.statSync(folder + name)) : entry;
    if (target?.isDirectory()) candidates.push({ value: `${typedFolder}${name}/`, partial: true });
    else if (kind === 'files') candidates.push({ value: typedFolder + name });
  }
  return candidates;
}

/** A missing or forbidden folder, or a broken link, just has nothing to offer. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
