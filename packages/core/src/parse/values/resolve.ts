// Gathers values from every source but the command line, through the hooks `resolveValue`, `reviewValues` and
// `resolveMissing`.
import { ArgumentError } from '../../errors/classes.js';
import { callAll, callFirst, hasHook } from '../../hooks/driver.js';
import type { Argument, ExclusiveGroup } from '../../model/definitions.js';
import type { ArgumentModel, CommandModel } from '../../model/records.js';
import type { Steps } from '../../steps.js';
import { extrasOf, isRequired, lacksCommand, missingIn } from '../required.js';
import type { ParseState } from '../state.js';
import { commitValues } from './commit.js';
import { exposeDefaults } from './defaults.js';
import { type SourcedValue, validateNoTies } from './store.js';
import { sourcedValueOf } from './supply.js';

const HOOKS = ['resolveValue', 'reviewValues', 'resolveMissing'] as const;
const MOST_REVIEWS = 20;

export function hasValueHooks({ plugins }: CommandModel): boolean {
  return plugins.some((plugin) => HOOKS.some((hook) => hasHook(plugin, hook)));
}

/**
 * Runs the three hooks until nothing more is supplied. Returns whether a plugin has chosen a command, which is yet to
 * be parsed.
 */
export function* gatherValues(state: ParseState, resolver: ValueResolver, allowExtras: boolean): Steps<boolean> {
  const { innermost } = state;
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

/**
 * Runs `resolveValue` and then `reviewValues`, and both again for as long as a review changes a source, as by naming a
 * config file.
 */
function* resolveAndReview(state: ParseState, resolver: ValueResolver): Steps<void> {
  const { context, innermost } = state;
  yield* resolver.resolveValues();
  if (!innermost.plugins.some((plugin) => hasHook(plugin, 'reviewValues'))) return;
  for (let round = 0; round < MOST_REVIEWS; round++) {
    try {
      yield* callAll(innermost.plugins, 'reviewValues', context.values, context);
    } catch (error) {
      // If the hook changed a source before it threw, run it again.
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

/**
 * Asks each plugin for the missing arguments until one supplies something, and returns the arguments that it supplied.
 */
function* resolveMissing(state: ParseState, missing: readonly (Argument | ExclusiveGroup)[]): Steps<Argument[]> {
  const before = new Set(state.store.all());
  let missingError: ArgumentError | undefined;
  for (const plugin of state.innermost.plugins) {
    try {
      yield* callAll([plugin], 'resolveMissing', missing, state.context);
    } catch (error) {
      // Hold the error back: one plugin may say why a value is needed, and a later one still supply it.
      if (!(error instanceof ArgumentError && error.code === 'missing-required')) throw error;
      missingError ??= error;
    }
    const supplied = state.store.all().flatMap((sourced) => (before.has(sourced) ? [] : sourced.argument));
    if (supplied.length > 0 || state.suppliedCommand) return supplied;
  }
  if (missingError) throw missingError;
  return [];
}

/** Calls the `resolveValue` hooks, and remembers their answers for as long as those hold. */
export class ValueResolver {
  readonly #state: ParseState;
  readonly #asked = new Set<ArgumentModel>();
  /** What the answers so far depend on. When it changes, every argument is asked about again. */
  #cacheKey: readonly unknown[] = [];

  constructor(state: ParseState) {
    this.#state = state;
  }

  /**
   * Asks about each argument that needs a value and has not been asked about, inner commands first. Returns whether any
   * value has changed.
   */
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
        state.attempted = undefined;
        const answer = yield* callFirst(command.plugins, 'resolveValue', argument, state.context);
        const sourced =
          answer?.value === undefined || answer.value === null
            ? undefined
            : sourcedValueOf(state, argument, answer, 'resolveValue');
        const [supplied, before] = [store.of(argument), outdated.get(argument)];
        if (!sourced || (supplied && supplied.effectivePriority >= sourced.effectivePriority)) continue;
        // Reuse the conversion of an unchanged answer, since a converter may have side effects.
        if (before && before.raw === sourced.raw) sourced.converted = before.converted;
        sourced.converted ??= attemptedValue(state, sourced);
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

  /**
   * Removes and returns the answers so far if they are out of date: they depend on the command reached, and on what was
   * supplied for a source's own options, such as the config file to read.
   */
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

  /**
   * Gives the arguments to ask about: those whose value could win, and required ones, which a value satisfies even if
   * another argument has the key.
   */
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

/** Gives the conversion of a value that its hook has just tried with `values.attempt`, where that is the whole value. */
function attemptedValue({ attempted }: ParseState, { argument, raw }: SourcedValue): SourcedValue['converted'] {
  const isWhole = argument.nargs !== 0 && typeof argument.action !== 'function';
  return isWhole && attempted?.argument === argument && attempted.raw === raw ? { value: attempted.value } : undefined;
}
