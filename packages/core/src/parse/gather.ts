// Gathers the offers of every source but the command line: what plugins answer, make of the whole, and find missing.
import { ArgumentError } from '../errors/classes.js';
import { callAll, hasHook } from '../hooks/driver.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { Steps } from '../steps.js';
import { validateNoTies } from './values/commit.js';
import { extrasOf, lacksCommand, missingIn } from './required.js';
import type { ValueResolver } from './values/resolve.js';
import type { ParseState } from './state.js';

const HOOKS = ['resolveValue', 'reviewValues', 'resolveMissing'] as const;
const MOST_REVIEWS = 20;

/** Returns whether a plugin has chosen a command, which is yet to be entered. */
export function* gatherValues(state: ParseState, sources: ValueResolver, allowExtras: boolean): Steps<boolean> {
  const { innermost } = state;
  if (!innermost.plugins.some((plugin) => HOOKS.some((hook) => hasHook(plugin, hook)))) return false;
  // Each round has to supply something new, or two plugins could undo each other's work for ever.
  const supplied = new Set<Argument>();
  for (let before = -1; ;) {
    yield* resolveAndReview(state, sources);
    validateNoTies(state);
    const missing = [...state.matches.keys()].flatMap((command) => missingIn(state, command));
    const { choice } = innermost;
    if (state.purpose === 'run' && lacksCommand(innermost) && !missing.includes(choice!)) missing.push(choice!);
    const hasMistake = !allowExtras && extrasOf(state).length > 0;
    if (state.suppliedCommand) return true;
    if (missing.length === 0 || hasMistake || supplied.size === before) return false;
    before = supplied.size;
    for (const argument of yield* resolveMissing(state, missing)) supplied.add(argument);
  }
}

/** A review may give the sources more to say, as by naming a file, and that is then reviewed too. */
function* resolveAndReview(state: ParseState, sources: ValueResolver): Steps<void> {
  const { context, innermost } = state;
  yield* sources.resolveValues();
  if (!innermost.plugins.some((plugin) => hasHook(plugin, 'reviewValues'))) return;
  for (let round = 0; round < MOST_REVIEWS; round++) {
    try {
      yield* callAll(innermost.plugins, 'reviewValues', context.values, context);
    } catch (error) {
      // A verdict on settings that the same review has outdated does not stand.
      if (error instanceof ArgumentError && (yield* sources.resolveValues())) continue;
      throw error;
    }
    if (!(yield* sources.resolveValues())) return;
  }
  state.fail({
    code: 'custom',
    reason: 'the settings keep changing each other, as when a file leads to another in its place',
  });
}

/** Asks each plugin until one supplies something, and returns what it did supply. */
function* resolveMissing(state: ParseState, missing: readonly (Argument | ExclusiveGroup)[]): Steps<Argument[]> {
  const before = new Set(state.store.all());
  let complaint: ArgumentError | undefined;
  for (const plugin of state.innermost.plugins) {
    try {
      yield* callAll([plugin], 'resolveMissing', missing, state.context);
    } catch (error) {
      // One plugin may say why a value is needed, and a later one still find it.
      if (!(error instanceof ArgumentError && error.code === 'missing-required')) throw error;
      complaint ??= error;
    }
    const supplied = state.store.all().flatMap((sourced) => (before.has(sourced) ? [] : sourced.argument));
    if (supplied.length > 0 || state.suppliedCommand) return supplied;
  }
  if (complaint) throw complaint;
  return [];
}
