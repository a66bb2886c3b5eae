import type { Argument, Io, ResolvedValue } from '@spargear/core';
import { holdsSeveral, splitItems } from './kinds.js';

/** Above a file's, so that the environment wins in an exclusive group. */
const PRIORITY = 2;

export function fromEnvironment(
  argument: Argument,
  variable: string | undefined,
  { env }: Io,
): ResolvedValue | undefined {
  const text = variable && readVariable(env, variable);
  if (!text) return undefined;
  // A variable cannot be repeated, so several values need a separator even where the command line does not.
  const value = holdsSeveral(argument) && argument.separator === undefined ? splitItems(text, ',') : text;
  return { value, source: 'env', origin: `environment variable ${variable}`, priority: PRIORITY };
}

export function readVariable(env: Io['env'], name: string): string | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  // Windows ignores the case of names, but a copy of `process.env` does not, and nor does a worker's.
  if (process.platform !== 'win32') return undefined;
  return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}
