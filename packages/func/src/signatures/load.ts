// Gets a program's signatures from the cheapest place that is up to date: the `signatures` option, a built file, the
// cache, or the checker.
import { DefinitionError } from '@spargear/core';
import { isSamePath, signaturesBeside } from '../paths.js';
import { type Built, validateBuilt, assertStillFits, editedSources, readBuilt } from './built.js';
import { readCache, writeCache } from './cache.js';
import type { Signatures } from './format.js';

/**
 * Calls `use` with a program's signatures. If they came from the cache and `use` throws a `DefinitionError`, it is
 * called once more with fresh ones.
 */
export type WithSignatures = <Result>(use: (signatures: Signatures) => Result | Promise<Result>) => Promise<Result>;

/** Loads the signatures of the module at the path `program`. `embedded` is the `signatures` option. */
export async function loadSignatures(program: string, embedded: unknown): Promise<WithSignatures> {
  const built = embedded === undefined ? readBuilt(signaturesBeside(program)) : validateBuilt(embedded);
  const cached = built ? undefined : readCache(program);
  let signatures = cached ?? (await (built ? refreshIfEdited(built, program) : runChecker(program)));
  return async (use) => {
    try {
      return await use(signatures);
    } catch (error) {
      // The cache cannot notice every fix, such as a newly installed package, so the checker confirms each error.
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

/**
 * Decides between built signatures and sources that were edited since. A program that runs from those sources gets
 * their signatures. A bundle keeps the built ones, and is stopped if it contains changes that they do not fit.
 */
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

/** Returns the current signatures, or `undefined` if the checker cannot run, as in a shipped program. */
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
