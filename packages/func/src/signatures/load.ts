import { DefinitionError } from '@spargear/core';
import { signaturesBeside } from '../paths.js';
import { type Built, checkBuilt, editedSources, readBuilt } from './built.js';
import { readCache } from './cache.js';
import type { Signatures } from './format.js';
import { afterEdits, check } from './refresh.js';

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
