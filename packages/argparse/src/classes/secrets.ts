// Which arguments are secret.
import type { Action } from './action.js';
import type { ArgumentParser } from './shapes.js';

export const HIDDEN = '***';

export function isSecret(action: Action): boolean {
  return Boolean(action.coreOptions?.['secret']);
}

/** The keys that hold a secret, whichever argument fills them. */
export function secretKeysOf(program: readonly ArgumentParser[]): Set<string> {
  const keys = new Set<string>();
  for (const { _actions, _extensions } of program) {
    for (const action of _actions) if (isSecret(action)) keys.add(action.dest);
    for (const { secret, dest = '' } of _extensions?.definition.arguments ?? []) if (secret) keys.add(dest);
  }
  return keys;
}
