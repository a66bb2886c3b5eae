// Fills in defaults. They come last: a key gets its default only if no source gave it a value, and it is converted only
// then.
import { MESSAGES } from '../../messages.js';
import { type Default, defaultOfKey } from '../../model/default-lookup.js';
import { copyOf } from '../../model/plain-data.js';
import type { CommandModel } from '../../model/records.js';
import { isAsyncFunction, isThenable, runMaybeAsync, type Steps } from '../../steps.js';
import { Converter } from '../convert.js';
import type { ParseState } from '../state.js';

/** Gives each of a command's keys that has no value its converted default. */
export function* applyDefaults(state: ParseState, command: CommandModel): Steps<void> {
  const { values } = state;
  state.current = command;
  for (const dest of keysOf(command)) {
    const fallback = pendingDefault(state, dest);
    if (fallback)
      values.fill(
        dest,
        fallback,
        needsConverting(fallback) ? yield* converted(state, fallback) : copyOf(fallback.value),
      );
    else values.declare(dest);
  }
}

/** Makes a command's defaults visible in `context.args` to the hooks that run before `applyDefaults`. */
export function* exposeDefaults(state: ParseState, command: CommandModel): Steps<void> {
  for (const dest of keysOf(command)) yield* exposeDefault(state, dest);
}

/**
 * Makes one key's default visible to hooks. It is converted only if it is read, since a converter may have side
 * effects.
 */
export function* exposeDefault(state: ParseState, dest: string): Steps<void> {
  const { values, store, context } = state;
  if (values.origins.get(dest)?.sourced && !store.winner(dest)) values.clear(dest);
  const fallback = pendingDefault(state, dest);
  if (!fallback) return values.declare(dest);
  if (!needsConverting(fallback)) return values.fill(dest, fallback, copyOf(fallback.value));
  // A getter cannot wait, so an async converter has to run now. Its failure counts only if the default is used in the
  // end.
  if (context.async && isAsyncFunction(fallback.argument!.spec.fromString)) {
    try {
      return values.fill(dest, fallback, yield* converted(state, fallback));
    } catch {
      return values.clear(dest);
    }
  }
  values.fillWhenRead(dest, fallback, () => {
    const value = runMaybeAsync(converted(state, fallback));
    if (isThenable(value)) return void value.then(undefined, () => {});
    values.fill(dest, fallback, value);
  });
}

function keysOf({ byKey, defaults }: CommandModel): Iterable<string> {
  return defaults.size > 0 ? [...byKey.keys(), ...defaults.keys()] : byKey.keys();
}

/** Gives the default that a key should hold, unless a source gave the key a value, or it holds that default already. */
function pendingDefault({ values, innermost }: ParseState, dest: string): Default | undefined {
  const origin = values.origins.get(dest);
  const fallback = origin?.sourced ? undefined : defaultOfKey(innermost, dest);
  return origin && origin.defaultValue === fallback?.value && origin.argument === fallback?.argument
    ? undefined
    : fallback;
}

function needsConverting({ value, argument }: Default): boolean {
  if (!argument || argument.action === 'command') return false;
  return Array.isArray(value) ? value.length > 0 : typeof value === 'string' || typeof value === 'object';
}

function converted(state: ParseState, { value, argument }: Default): Steps<unknown> {
  return new Converter(state, argument!, { text: MESSAGES.fromDefault }).default(value);
}
