// Converting and storing what plugins supply.
import { parseBoolean } from '../model/builtin-specs.js';
import { fewestWords, mostWords } from '../model/nargs.js';
import { isPlainObject } from '../model/plain-data.js';
import { takesMany } from '../model/questions.js';
import type { ArgumentModel } from '../model/records.js';
import type { ResolvedValue } from '../model/values.js';
import type { Steps } from '../steps.js';
import { Converter, type Entry, splitItems } from './convert.js';
import type { ParseState } from './state.js';
import { store } from './store.js';

export interface Offer extends ResolvedValue {
  readonly converter: Converter;
  readonly priority: number;
  /** For an option without a value: how often it counts as given. */
  readonly times: number | undefined;
}

export function offerOf(state: ParseState, argument: ArgumentModel, answer: ResolvedValue): Offer {
  const converter = new Converter(state, argument, answer.origin ?? answer.source);
  const times =
    argument.nargs === 0 ? timesOf(converter, answer.value) : turnsOff(argument, answer.value) ? 0 : undefined;
  return { ...answer, converter, times, priority: answer.priority ?? 0 };
}

/** A setting cannot say `--no-x`, so it says `false`. */
function turnsOff({ negativeFlags }: ArgumentModel, value: unknown): boolean {
  return negativeFlags.length > 0 && String(value).toLowerCase() === 'false';
}

export function* acceptAnswers(state: ParseState, answers: ReadonlyMap<ArgumentModel, ResolvedValue>): Steps<void> {
  const offers = [...answers].map(([argument, answer]) => offerOf(state, argument, answer));
  // The higher source goes first, so it is the one that takes an exclusive group or a shared dest.
  offers.sort((a, b) => b.priority - a.priority);
  for (const offer of offers) {
    const { argument, origin } = offer.converter;
    const group = offer.times === 0 ? undefined : argument.exclusiveGroup;
    const rival = offers.find(({ converter }) => group && converter.argument === state.chosen.get(group));
    if (rival?.priority === offer.priority) {
      const { argument: other, origin: otherOrigin } = rival.converter;
      state.fail({ code: 'conflict', argument, origin, candidates: [other.name], otherOrigin });
    }
    if (rival || !state.isOpen(argument, offer.priority)) continue;
    if (group) state.chosen.set(group, argument);
    yield* accept(state, offer);
  }
}

export function* accept(state: ParseState, { converter, value, source, origin, times, priority }: Offer): Steps<void> {
  const { argument } = converter;
  const { action, dest } = argument;
  const isSwitch = action === 'count' || action === 'store_true' || action === 'store_false';
  if (times === 0 && !isSwitch && argument.nargs === 0) return;
  // It replaces a lower source's value, and must not add to it.
  const set = (next: unknown): void => void (dest !== undefined && state.values.set(dest, next, source, argument));
  state.values.origins.delete(dest!);
  state.priorities.set(dest!, priority);
  if (isSwitch) {
    set(action === 'count' ? times : (action === 'store_true') === times! > 0);
  } else if (times === 0) {
    set(false);
  } else if (action === 'append') {
    set([]);
    for (const use of usesOf(argument, value))
      yield* store(state, argument, yield* convertUse(converter, use), argument.flags[0], source);
  } else {
    yield* store(state, argument, yield* convertUse(converter, value), argument.flags[0], source);
  }
  state.given.set(argument, { source, origin, priority, off: times === 0 });
}

/** What a value would become, without storing it. For an option without a value, how often it would count as given. */
export function* convertAlone(converter: Converter, value: unknown): Steps<unknown> {
  const { argument } = converter;
  if (argument.nargs === 0) return timesOf(converter, value);
  if (turnsOff(argument, value)) return false;
  if (argument.action === 'dict') return new Map((yield* convertUse(converter, value)) as Entry[]);
  if (argument.action !== 'append') return yield* convertUse(converter, value);
  const items: unknown[] = [];
  for (const use of usesOf(argument, value)) items.push(yield* convertUse(converter, use));
  return items;
}

function* convertUse(converter: Converter, value: unknown): Steps<unknown> {
  const { state, argument, origin } = converter;
  const isBare = argument.negativeFlags.length > 0 && argument.nargs === '?' && String(value).toLowerCase() === 'true';
  if (argument.nargs === 0 || isBare) return yield* converter.words([]);
  if (argument.action === 'dict' && (value instanceof Map || isPlainObject(value))) {
    const entries: Entry[] = value instanceof Map ? [...value] : Object.entries(value);
    return yield* converter.entries(entries.map(([key, item]) => [textOf(converter, key), textOf(converter, item)]));
  }
  const isCollection = argument.action === 'dict' || argument.action === 'extend';
  if (!isCollection && !takesMany(argument)) return yield* converter.words([textOf(converter, value)]);

  // Items that arrive apart are not split again.
  const texts = Array.isArray(value)
    ? value.map((item) => textOf(converter, item))
    : splitItems(textOf(converter, value), argument.separator);
  const [least, most] = [fewestWords(argument.nargs), mostWords(argument.nargs)];
  const repeatable = isCollection && argument.flags.length > 0;
  const fits = repeatable ? least < 2 || texts.length % least === 0 : texts.length >= least && texts.length <= most;
  if (!fits) state.fail({ code: 'missing-value', argument, origin });
  if (argument.action === 'dict') return yield* converter.entries(texts.map((text) => converter.cutEntry(text)));
  return yield* converter.items(texts);
}

function usesOf(argument: ArgumentModel, value: unknown): unknown[] {
  return !Array.isArray(value) || (takesMany(argument) && !value.some(Array.isArray)) ? [value] : value;
}

function textOf(converter: Converter, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object' && value !== undefined) return String(value);
  const shown = value === null || value === undefined ? String(value) : Array.isArray(value) ? '[…]' : '{…}';
  return converter.refuse(shown, new Error('expected a single value'));
}

function timesOf(converter: Converter, value: unknown): number {
  const text = textOf(converter, value);
  const counts = converter.argument.action === 'count';
  if (counts && /^\d{1,15}$/.test(text)) return Number(text);
  try {
    return parseBoolean(text) ? 1 : 0;
  } catch (error) {
    return converter.refuse(text, counts ? new Error('expected a count') : error);
  }
}
