import { DefinitionError } from '@spargear/core';
import { isSamePath, signaturesBeside } from '../paths.js';
import { type Built, validateBuilt, assertStillFits, editedSources, readBuilt } from './built.js';
import { readCache, writeCache } from './cache.js';
import type { Signatures } from './format.js';

/** Calls `use` with a program's signatures, and again with fresh ones if it refuses those from the cache. */
export type WithSignatures = <Result>(use: (signatures: Signatures) => Result | Promise<Result>) => Promise<Result>;

/** The signatures of a program's functions, from the cheapest place that is up to date. */
export async function loadSignatures(program: string, embedded: unknown): Promise<WithSignatures> {
  const built = embedded === undefined ? readBuilt(signaturesBeside(program)) : validateBuilt(embedded);
  const cached = built ? undefined : readCache(program);
  let signatures = cached ?? (await (built ? refreshIfEdited(built, program) : runChecker(program)));
  return async (use) => {
    try {
      return await use(signatures);
    } catch (error) {
      // The cache cannot see every cure, such as a package installed since, so it never has the last word on an error.
      if (signatures !== cached || !(error instanceof DefinitionError)) throw error;
      signatures = await runChecker(program);
      return use(signatures);
    }
  };
}

async function refreshIfEdited(built: Built, program: string): Promise<Signatures> {
  const edited = editedSources(built, process.getBuiltinModule('node:path').dirname(program));
  return edited.length === 0 ? built : reconcileWithSources(built, program, edited);
}

/** Built signatures give way to sources that have been edited since, if those are what the program runs from. */
async function reconcileWithSources(built: Built, program: string, edited: readonly string[]): Promise<Signatures> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const source = resolve(dirname(program), built.source);
  const current = await tryChecker(program);
  if (current && isSamePath(current.source, source)) return current;

  // A bundle holds the edits only if it was made after them.
  const time = (file: string): number => process.getBuiltinModule('node:fs').statSync(file).mtimeMs;
  const bundled = edited.some((file) => time(file) <= time(program)) && (await tryChecker(source));
  if (bundled) assertStillFits(built, bundled);
  return built;
}

async function tryChecker(program: string): Promise<Signatures | undefined> {
  return readCache(program) ?? runChecker(program).catch(() => undefined);
}

async function runChecker(program: string): Promise<Signatures> {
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
