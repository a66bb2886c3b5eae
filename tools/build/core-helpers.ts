// Gives a plugin its own copy of the core's helpers that it calls, so that loading it does not make Node look for the core.
// docs/architecture.md#loading-late says why.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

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
export function lateFilesOfCore(): string[] {
  const { loadLate } = JSON.parse(readFileSync(`${CORE}/package.json`, 'utf8')) as {
    loadLate: Record<string, string[]>;
  };
  return Object.values(loadLate).flatMap((files) => files.map((file) => posix.join(CORE, file)));
}
