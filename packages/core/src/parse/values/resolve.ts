// Asks plugins for the values of arguments that are not on the command line.
import { callFirst, hasHook } from '../../hooks/driver.js';
import type { ArgumentModel, CommandModel } from '../../model/records.js';
import type { Steps } from '../../steps.js';
import { exposeDefaults } from './defaults.js';
import type { SourcedValue } from './store.js';
import { commitValues } from './commit.js';
import { isRequired } from '../required.js';
import type { ParseState } from '../state.js';
import { sourcedValueOf } from './supply.js';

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
      const heard = command.arguments.filter((argument) => outdated.has(argument));
      for (const argument of this.#unresolvedIn(command)) {
        this.#asked.add(argument);
        const answer = yield* callFirst(command.plugins, 'resolveValue', argument, state.context);
        const sourced =
          answer?.value === undefined || answer.value === null
            ? undefined
            : sourcedValueOf(state, argument, answer, 'resolveValue');
        const [supplied, before] = [store.of(argument), outdated.get(argument)];
        if (!sourced || (supplied && supplied.rank >= sourced.rank)) continue;
        // A converter may have effects, so the same answer does not meet it twice.
        if (before && before.raw === sourced.raw) sourced.converted = before.converted;
        store.add(sourced);
        heard.push(argument);
        changed = true;
      }
      yield* commitValues(state, heard);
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
    const heard = store.all().filter(({ via }) => via === 'resolveValue');
    for (const { argument } of heard) store.remove(argument);
    return new Map(heard.map((sourced) => [sourced.argument, sourced]));
  }

  /** Those that could win, and those that are required, which an offer satisfies even if another argument has the key. */
  #unresolvedIn({ plugins, arguments: own }: CommandModel): ArgumentModel[] {
    if (!plugins.some((plugin) => hasHook(plugin, 'resolveValue'))) return [];
    const { store } = this.#state;
    const isFinal = (sourced: SourcedValue | undefined): boolean => sourced?.rank === Infinity;
    return own.filter((argument) => {
      const { dest, action, exclusiveGroup } = argument;
      if (dest === undefined || action === 'command' || this.#asked.has(argument)) return false;
      if (isFinal(store.of(argument)) || isFinal(store.winner(exclusiveGroup))) return false;
      return !isFinal(store.winner(dest)) || isRequired(this.#state, exclusiveGroup ?? argument);
    });
  }
}
