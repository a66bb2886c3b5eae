// Builds what a package calls of the core into it, so that loading it does not make Node look for the core.
// docs/architecture.md#loading-late says why.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** The source files of each part. */
export type LateParts = Record<string, string[]>;

/** A plugin takes a few helpers, and each of its parts has its own. The drop-in takes the parser, which its parts share. */
export type CoreCopy = 'helpers' | 'parser';

const CORE = '../core';

export const copyFromCore: Plugin = {
  name: 'copy-from-core',
  setup({ onResolve }) {
    onResolve({ filter: /^@spargear\/core$/ }, () => ({ path: resolve(CORE, 'src/index.ts'), sideEffects: false }));
  },
};

export function isCoreFile(file: string): boolean {
  return file.startsWith(`${CORE}/`);
}

/** What is late in the core is late in a copy too. */
export function partsOfCore(copy: CoreCopy): LateParts {
  const { loadLate } = JSON.parse(readFileSync(`${CORE}/package.json`, 'utf8')) as { loadLate: LateParts };
  const parts = Object.entries(loadLate).map(
    ([name, files]) => [`core-${name}`, files.map((file) => posix.join(CORE, file))] as const,
  );
  return copy === 'parser' ? Object.fromEntries(parts) : { core: parts.flatMap(([, files]) => files) };
}

/** Where the core has a class of the same name, esbuild numbers the package's, and users would see that. */
export function restoreClassNames(code: string): string {
  const renamed = code.matchAll(/\b(([A-Z][A-Za-z]+)2) = class\b/g);
  return Array.from(
    renamed,
    ([, local, name]) => `Object.defineProperty(${local}, 'name', { value: '${name}' });\n`,
  ).join('');
}
