// The hooks that run once every source of values has been heard.
import { collected } from '../hooks/driver.js';
import type { Argument } from '../model/definitions.js';
import type { Steps } from '../steps.js';
import { resolveMissing } from './missing.js';
import { extrasOf, lacksCommand, missingIn } from './required.js';
import type { ParseState } from './state.js';

/** Returns whether a plugin has chosen a command, which is yet to be entered. */
export function* runLateHooks(state: ParseState, allowExtras: boolean): Steps<boolean> {
  const { context, innermost } = state;
  state.current = innermost;
  const reviewers = innermost.plugins.filter((plugin) => plugin.reviewValues);
  // Each round has to supply something new, or two plugins could undo each other's work for ever.
  const supplied = new Set<Argument>();
  for (let before = -1; ;) {
    if (reviewers.length > 0) yield* collected(reviewers, 'reviewValues', context.values, context);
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
