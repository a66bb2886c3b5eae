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

/** A package's entry in the `exports` of the root package. `gather.ts` writes the files. */
export function rootEntryOf({ name }: Package): [string, unknown] {
  return [name === 'core' ? '.' : `./${name}`, { require: `./dist/${name}.cjs`, default: `./dist/${name}.js` }];
}
