import type { Argument, Io, ResolvedValue } from '@spargear/core';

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

export function holdsSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || ![undefined, '?', 0].includes(nargs);
}

function splitAtCommas(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ','));
}
