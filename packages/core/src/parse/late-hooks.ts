// The hooks that run once every source of values has been heard.
import { collected } from '../hooks/driver.js';
import type { Steps } from '../steps.js';
import { extrasOf, lacksCommand, missingIn } from './required.js';
import type { ParseState } from './state.js';

/** Returns whether a plugin has chosen a command, which is yet to be entered. */
export function* runLateHooks(state: ParseState, allowExtras: boolean): Steps<boolean> {
  const { context, innermost } = state;
  state.current = innermost;
  for (let before = Infinity; ;) {
    yield* collected(innermost.plugins, 'reviewValues', context.values, context);
    const missing = [...state.lines.keys()].flatMap((command) => missingIn(state, command));
    const { choice } = innermost;
    if (state.purpose === 'run' && lacksCommand(innermost) && !missing.includes(choice!)) missing.push(choice!);
    const hasMistake = !allowExtras && extrasOf(state).length > 0;
    if (state.suppliedCommand) return true;
    if (missing.length === 0 || hasMistake || state.given.size === before) return false;
    before = state.given.size;
    for (const plugin of innermost.plugins) {
      if (state.given.size === before && !state.suppliedCommand)
        yield* collected([plugin], 'resolveMissing', missing, context);
    }
  }
}
