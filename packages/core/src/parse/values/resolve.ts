// Asks plugins for the values of arguments that are not on the command line.
import { firstAnswer, hasHook } from '../../hooks/driver.js';
import type { ArgumentModel, CommandModel } from '../../model/records.js';
import type { Steps } from '../../steps.js';
import { previewDefaults } from './defaults.js';
import type { Offer } from './store.js';
import { publish } from './commit.js';
import { isRequired } from '../required.js';
import type { ParseState } from '../state.js';
import { offerOf } from './supply.js';

export class Sources {
  readonly #state: ParseState;
  readonly #asked = new Set<ArgumentModel>();
  /** What the answers so far rest on. */
  #basis: readonly unknown[] = [];

  constructor(state: ParseState) {
    this.#state = state;
  }

  /** Asks about each argument that has become open, inner commands first. Returns whether any offer has changed. */
  *hear(): Steps<boolean> {
    const state = this.#state;
    const { offers } = state;
    const outdated = this.#dropOutdated();
    let changed = outdated.size > 0;
    for (const command of state.commands) {
      state.current = command;
      const heard = command.arguments.filter((argument) => outdated.has(argument));
      for (const argument of this.#openIn(command)) {
        this.#asked.add(argument);
        const answer = yield* firstAnswer(command.plugins, 'resolveValue', argument, state.context);
        const offer =
          answer?.value === undefined || answer.value === null ? undefined : offerOf(state, argument, answer, 'heard');
        const [supplied, before] = [offers.of(argument), outdated.get(argument)];
        if (!offer || (supplied && supplied.rank >= offer.rank)) continue;
        // A converter may have effects, so the same answer does not meet it twice.
        if (before && before.raw === offer.raw) offer.converted = before.converted;
        offers.add(offer);
        heard.push(argument);
        changed = true;
      }
      yield* publish(state, heard);
      yield* previewDefaults(state, command);
    }
    state.current = state.innermost;
    return changed;
  }

  /** Answers depend on the command, and on what was supplied for a source's own options, such as the file to read. */
  #dropOutdated(): Map<ArgumentModel, Offer> {
    const { offers, innermost } = this.#state;
    const sources = innermost.plugins.filter((plugin) => hasHook(plugin, 'resolveValue')).map(({ name }) => name);
    const steering = offers
      .all()
      .filter((offer) => offer.way === 'supplied' && sources.includes(offer.argument.plugin!) && offers.counts(offer));
    const basis = [innermost, ...steering.flatMap(({ argument, raw }) => [argument, String(raw)])];
    if (basis.length === this.#basis.length && basis.every((part, index) => part === this.#basis[index]))
      return new Map();
    this.#basis = basis;
    this.#asked.clear();
    const heard = offers.all().filter(({ way }) => way === 'heard');
    for (const { argument } of heard) offers.remove(argument);
    return new Map(heard.map((offer) => [offer.argument, offer]));
  }

  /** Those that could win, and those that are required, which an offer satisfies even if another argument has the key. */
  #openIn({ plugins, arguments: own }: CommandModel): ArgumentModel[] {
    if (!plugins.some((plugin) => hasHook(plugin, 'resolveValue'))) return [];
    const { offers } = this.#state;
    const isFinal = (offer: Offer | undefined): boolean => offer?.rank === Infinity;
    return own.filter((argument) => {
      const { dest, action, exclusiveGroup } = argument;
      if (dest === undefined || action === 'command' || this.#asked.has(argument)) return false;
      if (isFinal(offers.of(argument)) || isFinal(offers.winner(exclusiveGroup))) return false;
      return !isFinal(offers.winner(dest)) || isRequired(this.#state, exclusiveGroup ?? argument);
    });
  }
}
