// Finds the arguments that have `secret: true`, whose values help and errors must not show.
import type { Action } from './action.js';
import type { ArgumentParser } from './shapes.js';

/** What is printed in place of a secret. */
export const HIDDEN = '***';

export function isSecret(action: Action): boolean {
  return Boolean(action.coreOptions?.['secret']);
}

/** The `dest` of each secret argument of these parsers, plugins' options included. */
export function secretKeysOf(program: readonly ArgumentParser[]): Set<string> {
  const keys = new Set<string>();
  for (const { _actions, _extensions } of program) {
    for (const action of _actions) if (isSecret(action)) keys.add(action.dest);
    for (const { secret, dest = '' } of _extensions?.definition.arguments ?? []) if (secret) keys.add(dest);
  }
  return keys;
}
