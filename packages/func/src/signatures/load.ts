import { DefinitionError } from '@spargear/core';
import { isSamePath, signaturesBeside } from '../paths.js';
import { type Built, checkBuilt, checkStillFit, editedSources, readBuilt } from './built.js';
import { readCache, writeCache } from './cache.js';
import type { Signatures } from './format.js';

/** Calls `use` with a program's signatures, and again with fresh ones if it refuses those from the cache. */
export type WithSignatures = <Result>(use: (signatures: Signatures) => Result | Promise<Result>) => Promise<Result>;

/** The signatures of a program's functions, from the cheapest place that is up to date. */
export async function loadSignatures(program: string, embedded: unknown): Promise<WithSignatures> {
  const built = embedded === undefined ? readBuilt(signaturesBeside(program)) : checkBuilt(embedded);
  const cached = built ? undefined : readCache(program);
  let signatures = cached ?? (await (built ? newest(built, program) : check(program)));
  return async (use) => {
    try {
      return await use(signatures);
    } catch (error) {
      // The cache cannot see every cure, such as a package installed since, so it never has the last word on an error.
      if (signatures !== cached || !(error instanceof DefinitionError)) throw error;
      signatures = await check(program);
      return use(signatures);
    }
  };
}

async function newest(built: Built, program: string): Promise<Signatures> {
  const edited = editedSources(built, process.getBuiltinModule('node:path').dirname(program));
  return edited.length === 0 ? built : afterEdits(built, program, edited);
}

/** Built signatures give way to sources that have been edited since, if those are what the program runs from. */
async function afterEdits(built: Built, program: string, edited: readonly string[]): Promise<Signatures> {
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

async function check(program: string): Promise<Signatures> {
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
