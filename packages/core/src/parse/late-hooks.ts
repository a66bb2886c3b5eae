// The hooks that run once every source of values has been heard.
import { ArgumentError } from '../errors/classes.js';
import { collected } from '../hooks/driver.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { Steps } from '../steps.js';
import { extrasOf, lacksCommand, missingIn } from './required.js';
import type { ParseState } from './state.js';

/** Returns whether a plugin has chosen a command, which is yet to be entered. */
export function* runLateHooks(state: ParseState, allowExtras: boolean): Steps<boolean> {
  const { context, innermost } = state;
  state.current = innermost;
  // Each round has to supply something new, or two plugins could undo each other's work for ever.
  const supplied = new Set<Argument>();
  for (let before = -1; ;) {
    yield* collected(innermost.plugins, 'reviewValues', context.values, context);
    const missing = [...state.lines.keys()].flatMap((command) => missingIn(state, command));
    const { choice } = innermost;
    if (state.purpose === 'run' && lacksCommand(innermost) && !missing.includes(choice!)) missing.push(choice!);
    const hasMistake = !allowExtras && extrasOf(state).length > 0;
    if (state.suppliedCommand) return true;
    if (missing.length === 0 || hasMistake || supplied.size === before) return false;
    before = supplied.size;
    for (const argument of yield* resolveMissing(state, missing)) supplied.add(argument);
  }
}

/** Asks each plugin until one supplies something, and returns what it did supply. */
function* resolveMissing(state: ParseState, missing: readonly (Argument | ExclusiveGroup)[]): Steps<Argument[]> {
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
