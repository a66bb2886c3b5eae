// Where config files may be.
import { expandHome, type Io } from '@spargear/core';
import type { ConfigOptions } from '../options.js';
import { readVariable } from '../read-variable.js';

const XDG = /^\$(?:XDG_CONFIG_HOME|\{XDG_CONFIG_HOME\})(?=[\\/])/;

/** The paths that `files` stands for, the winning one first. */
export function locationsOf(options: ConfigOptions, env: Io['env']): string[] {
  const paths = placesOf(options).flatMap((place) => expandPlace(place, env));
  return options.searchParents ? withParents(paths) : paths;
}

/** Relative paths that stand together are searched for together, so that any in a nearer folder wins. */
function withParents(paths: readonly string[]): string[] {
  const { isAbsolute, join } = process.getBuiltinModule('node:path');
  const firstAbsolute = paths.findIndex((path) => isAbsolute(path));
  const relative = firstAbsolute < 0 ? paths : paths.slice(0, firstAbsolute);
  const above = foldersAbove().flatMap((folder) => relative.map((path) => join(folder, path)));
  const [absolute, ...rest] = paths.slice(relative.length);
  return [...relative, ...above, ...(absolute ? [absolute, ...withParents(rest)] : [])];
}

/** `files`, with the `package.json` that `packageKey` implies: after the project's own files, before the user's. */
export function placesOf({ files = [], packageKey }: ConfigOptions): readonly string[] {
  if (packageKey === undefined || files.some(isPackageJson)) return files;
  const lastOfProject = files.findLastIndex((place) => !/^(?:[~$/\\]|[a-z]:)/i.test(place));
  return files.toSpliced(lastOfProject + 1, 0, 'package.json');
}

export function isPackageJson(path: string): boolean {
  return /(?:^|[\\/])package\.json$/i.test(path);
}

/** The path of a place, or none if it is under the home folder of a user who has none. */
export function expandPlace(place: string, env: Io['env']): string[] {
  const path = place.startsWith('$') ? place.replace(XDG, () => configHome(env)) : place;
  try {
    return [expandHome(path, env)];
  } catch {
    return [];
  }
}

function configHome(env: Io['env']): string {
  const folder = readVariable(env, 'XDG_CONFIG_HOME') ?? '';
  // The XDG standard has a relative value ignored.
  return process.getBuiltinModule('node:path').isAbsolute(folder) ? folder : '~/.config';
}

/** None once the working folder has been deleted. */
function foldersAbove(): string[] {
  try {
    return parentsOf(process.cwd());
  } catch {
    return [];
  }
}

function parentsOf(folder: string): string[] {
  const parent = process.getBuiltinModule('node:path').dirname(folder);
  return parent === folder ? [] : [parent, ...parentsOf(parent)];
}
