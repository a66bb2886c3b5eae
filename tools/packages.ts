import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const workspace = join(import.meta.dirname, '..');

export interface Manifest {
  name: string;
  version: string;
  main?: string;
  module?: string;
  types?: string;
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

/** A package's entry in the `exports` of the root package, where its build is in a folder of its name. */
export function rootEntryOf({ name, manifest: { exports, types, module, main } }: Package): [string, unknown] {
  const own = JSON.stringify(exports?.['.'] ?? { types, module, default: main });
  return [name === 'core' ? '.' : `./${name}`, JSON.parse(own.replaceAll('./dist/', `./dist/${name}/`))];
}
