import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const workspace = join(import.meta.dirname, '..');

export interface Manifest {
  name: string;
  version: string;
  files?: string[];
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
}

export function manifestAt(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export interface Package {
  /** Without the scope: `core`, `specs`. */
  name: string;
  folder: string;
  manifest: Manifest;
  /** What it needs from outside the workspace. */
  libraries: Record<string, string>;
}

export const packages: Package[] = readdirSync(join(workspace, 'packages')).map((name) => {
  const folder = join(workspace, 'packages', name);
  const manifest = manifestAt(folder);
  const libraries = Object.entries(manifest.dependencies ?? {}).filter(
    ([library]) => !library.startsWith('@spargear/'),
  );
  return { name, folder, manifest, libraries: Object.fromEntries(libraries) };
});

/** What follows a package's name in each of its import specifiers: `''` for the main entry, `'/de'` for a further one. */
export function subpathsOf({ manifest }: Package): string[] {
  return Object.keys(manifest.exports!).flatMap((path) => (/^\.(\/\w+)?$/.test(path) ? path.slice(1) : []));
}

/** A package's entries in the `exports` of the root package. `gather.ts` writes the files. */
export function rootEntriesOf(each: Package): [string, unknown][] {
  return subpathsOf(each).map((subpath) => {
    const entry = each.name + subpath;
    return [entry === 'core' ? '.' : `./${entry}`, { require: `./dist/${entry}.cjs`, default: `./dist/${entry}.js` }];
  });
}
