import type { Argument, Io, ResolvedValue } from '@spargear/core';
import { holdsSeveral } from './kinds.js';

/** Above a file's, so that the environment wins in an exclusive group. */
const PRIORITY = 2;

export function fromEnvironment(
  argument: Argument,
  variable: string | undefined,
  { env }: Io,
): ResolvedValue | undefined {
  const text = variable !== undefined && Object.hasOwn(env, variable) ? env[variable] : undefined;
  if (!text) return undefined;
  // A variable cannot be repeated, so several values need a separator even where the command line does not.
  const value = holdsSeveral(argument) && argument.separator === undefined ? splitAtCommas(text) : text;
  return { value, source: 'env', origin: `environment variable ${variable}`, priority: PRIORITY };
}

function splitAtCommas(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ','));
}
