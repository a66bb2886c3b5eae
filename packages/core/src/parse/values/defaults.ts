// Defaults come last: a key gets one only if no offer has won it, and it is converted only then.
import { MESSAGES } from '../../messages.js';
import { type Default, defaultOfKey } from '../../model/default-lookup.js';
import { copyOf } from '../../model/plain-data.js';
import type { CommandModel } from '../../model/records.js';
import { isAsyncFunction, isThenable, runMaybeAsync, type Steps } from '../../steps.js';
import { Converter } from '../convert.js';
import type { ParseState } from '../state.js';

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

/** Hooks that run before then find the defaults in `context.args` all the same. */
export function* exposeDefaults(state: ParseState, command: CommandModel): Steps<void> {
  for (const dest of keysOf(command)) yield* exposeDefault(state, dest);
}

export function* exposeDefault(state: ParseState, dest: string): Steps<void> {
  const { values, store, context } = state;
  if (values.origins.get(dest)?.sourced && !store.winner(dest)) values.clear(dest);
  const fallback = pendingDefault(state, dest);
  if (!fallback) return values.declare(dest);
  if (!needsConverting(fallback)) return values.fill(dest, fallback, copyOf(fallback.value));
  // Reading a key cannot wait, so an async converter has to run ahead. Its failure counts only if the default is used.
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

/** The default that a key should hold, unless an offer has the key, or it holds that default already. */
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
