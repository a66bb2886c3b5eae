// Asks the checker, when stored signatures are missing or out of date.
import { DefinitionError } from '@spargear/core';
import { isSamePath, signaturesBeside } from '../paths.js';
import type { Built } from './built.js';
import { readCache, writeCache } from './cache.js';
import { checkStillFit } from './compare.js';
import type { Signatures } from './format.js';

/** Built signatures give way to sources that have been edited since, if those are what the program runs from. */
export async function afterEdits(built: Built, program: string, edited: readonly string[]): Promise<Signatures> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const source = resolve(dirname(program), built.source);
  const current = await attempt(program);
  if (current && isSamePath(current.source, source)) return current;

  // A bundle holds the edits only if it was made after them.
  const time = (file: string): number => process.getBuiltinModule('node:fs').statSync(file).mtimeMs;
  const bundled = edited.some((file) => time(file) <= time(program)) && (await attempt(source));
  if (bundled) checkStillFit(built, bundled);
  return built;
}

async function attempt(program: string): Promise<Signatures | undefined> {
  return readCache(program) ?? check(program).catch(() => undefined);
}

export async function check(program: string): Promise<Signatures> {
  const { analyze } = await import('../checker/checker.js').catch((cause: unknown) => {
    throw new DefinitionError(
      `the typescript package is needed to read the types of ${program}, and cannot be loaded; ` +
        `for a shipped or bundled program, write ${signaturesBeside(program)} with 'spargear-func build'`,
      { cause },
    );
  });
  const { signatures, inputs } = analyze(program);
  writeCache({ program, signatures, inputs });
  return signatures;
}
