// Converts the values that plugins give, which unlike typed words may be numbers, booleans, arrays or objects.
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

/**
 * Starts the record of a plugin's value. It gives `undefined` for a false value of an option that takes none and cannot
 * be turned off, such as `store_const`.
 */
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

/** Whether a value turns off an option that has a `--no-…` form. A config file or a variable says that with `false`. */
function turnsOff({ negativeFlags }: ArgumentModel, value: unknown): boolean {
  return negativeFlags.length > 0 && !Array.isArray(value) && String(value).toLowerCase() === 'false';
}

/**
 * Gives the argument's whole value from a plugin's. It replaces a lower source's value or the default, and never adds
 * to it.
 */
export function* valueOf(state: ParseState, { argument, given, raw }: SourcedValue): Steps<unknown> {
  const { action, flags } = argument;
  if (action === 'store_true' || action === 'store_false') return (action === 'store_true') !== given.off;
  const converter = new Converter(state, argument, originOf(given));
  if (given.off || action === 'count' || action === 'append') return yield* convertAlone(converter, raw);
  return yield* runAction(state, argument, yield* convertUse(converter, raw), undefined, flags[0]);
}

/**
 * Converts a value without running a custom action. For an option that takes no value, it gives how often the option
 * counts as given.
 */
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

/** Converts what stands for one use of the argument on the command line. */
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

  // The items of an array are not split again at the separator.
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

/** Cuts the value of an `append` argument into its uses. A flat array is one use if each use takes several values. */
function usesOf(argument: ArgumentModel, value: unknown): unknown[] {
  return !Array.isArray(value) || (takesMany(argument) && !value.some(Array.isArray)) ? [value] : value;
}

/** Gives a single value as text for a converter, and rejects arrays and objects. */
function textOf(converter: Converter, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object' && value !== undefined) return String(value);
  const shown = value === null || value === undefined ? String(value) : Array.isArray(value) ? '[…]' : '{…}';
  return converter.throwInvalid(shown, new TranslatableError(MESSAGES.expectedSingleValue));
}

/** Reads a value as the number of times that a flag or a count is given. */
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
