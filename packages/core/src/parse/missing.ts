import { ArgumentError } from '../errors/classes.js';
import { collected } from '../hooks/driver.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { Steps } from '../steps.js';
import type { ParseState } from './state.js';

/** Asks each plugin until one supplies something, and returns what it did supply. */
export function* resolveMissing(state: ParseState, missing: readonly (Argument | ExclusiveGroup)[]): Steps<Argument[]> {
  const before = new Map(state.given);
  let complaint: ArgumentError | undefined;
  for (const plugin of state.innermost.plugins) {
    try {
      yield* collected([plugin], 'resolveMissing', missing, state.context);
    } catch (error) {
      // One plugin may say why a value is needed, and a later one still find it.
      if (!(error instanceof ArgumentError && error.code === 'missing-required')) throw error;
      complaint ??= error;
    }
    const supplied = [...state.given].flatMap(([argument, given]) => (before.get(argument) === given ? [] : argument));
    if (supplied.length > 0 || state.suppliedCommand) return supplied;
  }
  if (complaint) throw complaint;
  return [];
}
