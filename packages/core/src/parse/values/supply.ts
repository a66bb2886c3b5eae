// Converting what plugins supply.
import { TranslatableError } from '../../errors/classes.js';
import { MESSAGES } from '../../messages.js';
import { parseBoolean } from '../../model/builtin-specs.js';
import { fewestWords, mostWords } from '../../model/nargs.js';
import { isPlainObject } from '../../model/plain-data.js';
import { takesMany } from '../../model/predicates.js';
import type { ArgumentModel } from '../../model/records.js';
import type { ResolvedValue } from '../../model/value-api.js';
import type { Steps } from '../../steps.js';
import { Converter, type Entry, splitItems } from '../convert.js';
import { textsIn } from '../errors/redact.js';
import { givenBy, originOf, type SourcedValue } from './store.js';
import type { ParseState } from '../state.js';
import { runAction } from '../actions.js';

/** `undefined` for an option that has no value and cannot be turned off, such as `store_const`, when it is told no. */
export function sourcedValueOf(
  state: ParseState,
  argument: ArgumentModel,
  answer: ResolvedValue,
  via: SourcedValue['via'],
): SourcedValue | undefined {
  const { value: raw, priority = 0 } = answer;
  if (argument.secret) state.noteSecrets(textsIn(raw));
  const off =
    argument.nargs === 0
      ? timesOf(new Converter(state, argument, originOf(answer)), raw) === 0
      : turnsOff(argument, raw);
  if (off && argument.nargs === 0 && !isSwitchOrCount(argument)) return undefined;
  return { argument, via, given: givenBy(answer, off), effectivePriority: priority, selectsGroup: !off, raw };
}

function isSwitchOrCount({ action }: ArgumentModel): boolean {
  return action === 'count' || action === 'store_true' || action === 'store_false';
}

/** A setting cannot say `--no-x`, so it says `false`. */
function turnsOff({ negativeFlags }: ArgumentModel, value: unknown): boolean {
  return negativeFlags.length > 0 && !Array.isArray(value) && String(value).toLowerCase() === 'false';
}

/** The argument's whole value under a plugin's offer. It replaces a lower source's or the default, and never adds to it. */
export function* valueOf(state: ParseState, { argument, given, raw }: SourcedValue): Steps<unknown> {
  const { action, flags } = argument;
  if (action === 'store_true' || action === 'store_false') return (action === 'store_true') !== given.off;
  const converter = new Converter(state, argument, originOf(given));
  if (given.off || action === 'count' || action === 'append') return yield* convertAlone(converter, raw);
  return yield* runAction(state, argument, yield* convertUse(converter, raw), undefined, flags[0]);
}

/** What a value would become, without storing it. For an option without a value, how often it would count as given. */
export function* convertAlone(converter: Converter, value: unknown): Steps<unknown> {
  const { argument } = converter;
  if (argument.nargs === 0) return timesOf(converter, value);
  if (turnsOff(argument, value)) return argument.action === 'extend' ? [] : false;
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
  return converter.throwInvalid(shown, new TranslatableError(MESSAGES.expectedSingleValue));
}

function timesOf(converter: Converter, value: unknown): number {
  const text = textOf(converter, value);
  const counts = converter.argument.action === 'count';
  if (counts && /^\d{1,15}$/.test(text)) return Number(text);
  try {
    return parseBoolean(text) ? 1 : 0;
  } catch (error) {
    return converter.throwInvalid(text, counts ? new TranslatableError(MESSAGES.expectedRepeatCount) : error);
  }
}
