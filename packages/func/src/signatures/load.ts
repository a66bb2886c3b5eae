import { DefinitionError } from '@spargear/core';
import { isSamePath, signaturesBeside } from '../paths.js';
import { type Built, checkBuilt, checkStillFit, editedSources, readBuilt } from './built.js';
import { readCache, writeCache } from './cache.js';
import type { Signatures } from './format.js';

/** Gives `use` the signatures of a program's functions, from the cheapest place that is up to date. */
export async function withSignatures<Result>(
  program: string,
  embedded: unknown,
  use: (signatures: Signatures) => Result,
): Promise<Result> {
  const built =
    embedded === undefined ? readBuilt(signaturesBeside(program)) : checkBuilt(embedded, 'the signatures option');
  if (built) return use(await newest(built, program));

  const cached = readCache(program);
  try {
    if (cached) return use(cached);
  } catch (error) {
    // The cache cannot see every cure, such as a package installed since, so it never has the last word on an error.
    if (!(error instanceof DefinitionError)) throw error;
  }
  return use(await check(program));
}

/** Built signatures give way to sources that have been edited since, if those are what the program runs from. */
async function newest(built: Built, program: string): Promise<Signatures> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const folder = dirname(program);
  const edited = editedSources(built, folder);
  if (edited.length === 0) return built;
  const source = resolve(folder, built.source);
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
