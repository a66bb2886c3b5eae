// Matches a function that was passed at run time with its signature.
import { DefinitionError } from '@spargear/core';
import type { AnyFunction } from '../options.js';
import { REBUILD } from './built.js';
import { type Members, OVERLOADED_PROBLEM, type Signature, type Signatures } from './format.js';

/** The signatures of one level of commands: the program's, or a group's. */
export type Scope = Members & Pick<Signatures, 'format' | 'source'>;

/** Returns the signatures that best fit a function. `key` is its key in `main`'s object, and absent otherwise. */
export function candidatesFor({ functions }: Scope, fn: AnyFunction, key?: string): Signature[] {
  const passed = functions.filter((found) => found.use !== 'export' && found.key === key);
  const exported = functions.filter((found) => found.use === 'export');
  const keyed = exported.filter((found) => found.key === key);
  const named = (list: Signature[]): Signature[] => list.filter(({ name }) => name === fn.name);
  // A wrapper or a minifier changes a function's name, so a match by name is preferred but not needed.
  const ranks =
    key === undefined
      ? [named(passed), named(exported).slice(0, 1), passed]
      : [named(passed), passed, named(keyed), named(exported), keyed];
  return ranks.find((rank) => rank.length > 0) ?? [];
}

/** Returns the one signature of a function, or throws a `DefinitionError` that starts with `label`. */
export function signatureOf(scope: Scope, fn: AnyFunction, label: string, key?: string): Signature {
  const { source } = scope;
  const [signature, ...others] = candidatesFor(scope, fn, key);
  if (!signature) {
    throw new DefinitionError(
      `${label}: no types found in ${source}; pass the import.meta.url of a module that exports the function or ` +
        "names it in this call, and for a shipped or bundled program run 'spargear-func build'",
    );
  }
  const content = ({ parameters, overloads }: Signature): string => JSON.stringify([parameters, overloads]);
  if (others.some((other) => content(other) !== content(signature))) {
    throw new DefinitionError(
      `${label}: ${source} passes several functions that cannot be told apart; give each a name of its own, ` +
        'and have a bundler keep names',
    );
  }
  if (signature.problem) {
    const hint = scope.format < 3 && signature.problem.startsWith(OVERLOADED_PROBLEM) ? `, or ${REBUILD}` : '';
    throw new DefinitionError(`${label}: ${signature.problem}${hint}`);
  }
  return signature;
}
