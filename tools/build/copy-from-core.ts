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

/** A plugin makes an error only when something is wrong. */
export const ERROR_CLASSES = `${CORE}/src/errors/classes.ts`;

export const copyFromCore: Plugin = {
  name: 'copy-from-core',
  setup({ onResolve }) {
    onResolve({ filter: /^@spargear\/core$/ }, () => ({ path: resolve(CORE, 'src/index.ts'), sideEffects: false }));
  },
};

export function isCoreFile(file: string): boolean {
  return file.startsWith(`${CORE}/`);
}

/** What is late in the core is late in a copy too, and joins the package's own part of the same name. */
export function withPartsOfCore(own: LateParts): LateParts {
  const { loadLate } = JSON.parse(readFileSync(`${CORE}/package.json`, 'utf8')) as { loadLate: LateParts };
  const parts = { ...own };
  for (const [name, files] of Object.entries(loadLate)) {
    parts[name] = [...(own[name] ?? []), ...files.map((file) => posix.join(CORE, file))];
  }
  return parts;
}

/** The files of the core that a plugin's main file leaves to one part. */
export function lateHelpers(): string[] {
  return [ERROR_CLASSES, ...Object.values(withPartsOfCore({})).flat()];
}

/** Where the core has a class of the same name, esbuild numbers the package's, and users would see that. */
export function restoreClassNames(code: string): string {
  const renamed = code.matchAll(/\b(([A-Z][A-Za-z]+)2) = class\b/g);
  return Array.from(
    renamed,
    ([, local, name]) => `Object.defineProperty(${local}, 'name', { value: '${name}' });\n`,
  ).join('');
}
