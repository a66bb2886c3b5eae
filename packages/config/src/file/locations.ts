// Lists the paths at which to look for a config file when the user has named none.
import type { Io } from '@spargear/core';
import type { ConfigOptions } from '../options.js';
import { expandPaths } from '../read.js';

/** The paths to try, highest priority first. */
export function searchPaths(options: ConfigOptions, env: Io['env']): string[] {
  const paths = expandPaths(listedFiles(options), env);
  return options.searchParents ? withParentDirectories(paths) : paths;
}

/**
 * The `files` option as it was written, plus `package.json` if `packageKey` asks for it. That goes after the last
 * relative path, so that it ranks below the project's own config files and above those in the user's home.
 */
export function listedFiles({ files = [], packageKey }: ConfigOptions): readonly string[] {
  if (packageKey === undefined || files.some(isPackageJson)) return files;
  const lastRelative = files.findLastIndex((path) => !/^(?:[~$/\\]|[a-z]:)/i.test(path));
  return files.toSpliced(lastRelative + 1, 0, 'package.json');
}

export function isPackageJson(path: string): boolean {
  return /(?:^|[\\/])package\.json$/i.test(path);
}

/**
 * Repeats each run of relative paths for every directory above the working one: `a, b` becomes `a, b, ../a, ../b`.
 * So any file in a nearer directory wins over all files further up.
 */
function withParentDirectories(paths: readonly string[]): string[] {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const firstAbsolute = paths.findIndex((path) => isAbsolute(path));
  const relative = firstAbsolute < 0 ? paths : paths.slice(0, firstAbsolute);
  const above = directoriesAboveCwd().flatMap((directory) => relative.map((path) => join(directory, path)));
  const [absolute, ...rest] = paths.slice(relative.length);
  return [...relative, ...above, ...(absolute ? [absolute, ...withParentDirectories(rest)] : [])];
}

/** Nearest first. It is empty if the working directory has been deleted, which makes `process.cwd()` throw. */
function directoriesAboveCwd(): string[] {
  try {
    return ancestorsOf(process.cwd());
  } catch {
    return [];
  }
}

function ancestorsOf(directory: string): string[] {
  const parent = process.getBuiltinModule('node:path').dirname(directory);
  return parent === directory ? [] : [parent, ...ancestorsOf(parent)];
}
