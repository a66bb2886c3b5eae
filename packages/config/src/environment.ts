import { type Argument, type Io, quote, type ResolvedValue } from '@spargear/core';
import { holdsSeveral, splitItems } from './lists.js';
import { readVariable } from './names.js';

/** The real environment, or what the `.env` file at `path` holds. */
export interface Environment {
  readonly env: Io['env'];
  readonly path?: string;
}

/** The first of `environments` that has the variable gives the value. */
export function fromVariable(
  argument: Argument,
  variable: string,
  environments: readonly Environment[],
): ResolvedValue | undefined {
  for (const [rank, { env, path }] of environments.entries()) {
    const text = readVariable(env, variable);
    if (!text) continue;
    return {
      // A variable cannot be repeated, so several values need a separator even where the command line does not.
      value: holdsSeveral(argument) && argument.separator === undefined ? splitItems(text, ',') : text,
      source: 'env',
      origin: path ? `${variable} in env file ${quote(path)}` : `environment variable ${variable}`,
      // Between 1 and 2, so that any variable beats a config file in an exclusive group.
      priority: 1 + 1 / (rank + 1),
    };
  }
  return undefined;
}
