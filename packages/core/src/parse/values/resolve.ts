// Asks plugins for the values of arguments that are not on the command line.
import { ArgumentError } from '../../errors/classes.js';
import { callAll, callFirst, hasHook } from '../../hooks/driver.js';
import type { Argument, ExclusiveGroup } from '../../model/definitions.js';
import type { ArgumentModel, CommandModel } from '../../model/records.js';
import type { Steps } from '../../steps.js';
import { extrasOf, isRequired, lacksCommand, missingIn } from '../required.js';
import type { ParseState } from '../state.js';
import { commitValues } from './commit.js';
import { validateNoTies } from './exclusive.js';
import { exposeDefaults } from './defaults.js';
import type { SourcedValue } from './store.js';
import { sourcedValueOf } from './supply.js';

const HOOKS = ['resolveValue', 'reviewValues', 'resolveMissing'] as const;
const MOST_REVIEWS = 20;

/** Returns whether a plugin has chosen a command, which is yet to be entered. */
export function* gatherValues(state: ParseState, resolver: ValueResolver, allowExtras: boolean): Steps<boolean> {
  const { innermost } = state;
  if (!innermost.plugins.some((plugin) => HOOKS.some((hook) => hasHook(plugin, hook)))) return false;
  // Each round has to supply something new, or two plugins could undo each other's work for ever.
  const supplied = new Set<Argument>();
  for (let before = -1; ;) {
    yield* resolveAndReview(state, resolver);
    validateNoTies(state);
    const missing = [...state.matches.keys()].flatMap((command) => missingIn(state, command));
    const { choice } = innermost;
    if (state.purpose === 'run' && lacksCommand(innermost) && !missing.includes(choice!)) missing.push(choice!);
    const hasExtras = !allowExtras && extrasOf(state).length > 0;
    if (state.suppliedCommand) return true;
    if (missing.length === 0 || hasExtras || supplied.size === before) return false;
    before = supplied.size;
    for (const argument of yield* resolveMissing(state, missing)) supplied.add(argument);
  }
}

/** A review may give the sources more to say, as by naming a file, and that is then reviewed too. */
function* resolveAndReview(state: ParseState, resolver: ValueResolver): Steps<void> {
  const { context, innermost } = state;
  yield* resolver.resolveValues();
  if (!innermost.plugins.some((plugin) => hasHook(plugin, 'reviewValues'))) return;
  for (let round = 0; round < MOST_REVIEWS; round++) {
    try {
      yield* callAll(innermost.plugins, 'reviewValues', context.values, context);
    } catch (error) {
      // A verdict on settings that the same review has outdated does not stand.
      if (error instanceof ArgumentError && (yield* resolver.resolveValues())) continue;
      throw error;
    }
    if (!(yield* resolver.resolveValues())) return;
  }
  state.fail({
    code: 'custom',
    reason: 'the settings keep changing each other, as when a file leads to another in its place',
  });
}

/** Asks each plugin until one supplies something, and returns what it did supply. */
function* resolveMissing(state: ParseState, missing: readonly (Argument | ExclusiveGroup)[]): Steps<Argument[]> {
  const before = new Set(state.store.all());
  let missingError: ArgumentError | undefined;
  for (const plugin of state.innermost.plugins) {
    try {
      yield* callAll([plugin], 'resolveMissing', missing, state.context);
    } catch (error) {
      // One plugin may say why a value is needed, and a later one still find it.
      if (!(error instanceof ArgumentError && error.code === 'missing-required')) throw error;
      missingError ??= error;
    }
    const supplied = state.store.all().flatMap((sourced) => (before.has(sourced) ? [] : sourced.argument));
    if (supplied.length > 0 || state.suppliedCommand) return supplied;
  }
  if (missingError) throw missingError;
  return [];
}

export class ValueResolver {
  readonly #state: ParseState;
  readonly #asked = new Set<ArgumentModel>();
  /** What the answers so far rest on. */
  #cacheKey: readonly unknown[] = [];

  constructor(state: ParseState) {
    this.#state = state;
  }

  /** Asks about each argument that has become open, inner commands first. Returns whether any offer has changed. */
  *resolveValues(): Steps<boolean> {
    const state = this.#state;
    const { store } = state;
    const outdated = this.#dropOutdated();
    let changed = outdated.size > 0;
    for (const command of state.commands) {
      state.current = command;
      const resolved = command.arguments.filter((argument) => outdated.has(argument));
      for (const argument of this.#unresolvedIn(command)) {
        this.#asked.add(argument);
        const answer = yield* callFirst(command.plugins, 'resolveValue', argument, state.context);
        const sourced =
          answer?.value === undefined || answer.value === null
            ? undefined
            : sourcedValueOf(state, argument, answer, 'resolveValue');
        const [supplied, before] = [store.of(argument), outdated.get(argument)];
        if (!sourced || (supplied && supplied.effectivePriority >= sourced.effectivePriority)) continue;
        // A converter may have effects, so the same answer does not meet it twice.
        if (before && before.raw === sourced.raw) sourced.converted = before.converted;
        store.add(sourced);
        resolved.push(argument);
        changed = true;
      }
      yield* commitValues(state, resolved);
      yield* exposeDefaults(state, command);
    }
    state.current = state.innermost;
    return changed;
  }

  /** Answers depend on the command, and on what was supplied for a source's own options, such as the file to read. */
  #dropOutdated(): Map<ArgumentModel, SourcedValue> {
    const { store, innermost } = this.#state;
    const sources = innermost.plugins.filter((plugin) => hasHook(plugin, 'resolveValue')).map(({ name }) => name);
    const sourceSelectors = store
      .all()
      .filter(
        (sourced) =>
          sourced.via === 'supply' && sources.includes(sourced.argument.plugin!) && store.isEffective(sourced),
      );
    const cacheKey = [innermost, ...sourceSelectors.flatMap(({ argument, raw }) => [argument, String(raw)])];
    if (cacheKey.length === this.#cacheKey.length && cacheKey.every((part, index) => part === this.#cacheKey[index]))
      return new Map();
    this.#cacheKey = cacheKey;
    this.#asked.clear();
    const resolved = store.all().filter(({ via }) => via === 'resolveValue');
    for (const { argument } of resolved) store.remove(argument);
    return new Map(resolved.map((sourced) => [sourced.argument, sourced]));
  }

  /** Those that could win, and those that are required, which an offer satisfies even if another argument has the key. */
  #unresolvedIn({ plugins, arguments: own }: CommandModel): ArgumentModel[] {
    if (!plugins.some((plugin) => hasHook(plugin, 'resolveValue'))) return [];
    const { store } = this.#state;
    const isFinal = (sourced: SourcedValue | undefined): boolean => sourced?.effectivePriority === Infinity;
    return own.filter((argument) => {
      const { dest, action, exclusiveGroup } = argument;
      if (dest === undefined || action === 'command' || this.#asked.has(argument)) return false;
      if (isFinal(store.of(argument)) || isFinal(store.winner(exclusiveGroup))) return false;
      return !isFinal(store.winner(dest)) || isRequired(this.#state, exclusiveGroup ?? argument);
    });
  }
}
