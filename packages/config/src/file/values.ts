// Turns the value of one key in a config file into text, or an array or a map of texts. The core then converts that
// with the argument's type, exactly as it converts the command line.
import { type Argument, builtinSpecs, type Spec } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type Fail, takesManyValues } from '../setting.js';
import { type NumberLiterals, numberToText, RawNumber } from './numbers.js';
import { hasStrayEscape } from './paths.js';
import { COMMENT_KEY, isTable, validateSize } from './table.js';

/** Where a value stands in a file, and the argument that it is for. */
export interface ValueContext {
  /** The key directly before the value, by which the digits of a number are looked up. */
  readonly key: string;
  readonly argument: Argument;
  readonly literals: NumberLiterals;
  /** Fails with a reason, and fills in its `{setting}` placeholder with the key. */
  readonly fail: Fail;
}

/** The texts for a key's whole value: an array for a list, a map for a dict, and otherwise a single text. */
export function valueToTexts(value: unknown, context: ValueContext): unknown {
  validateSize(value, context.fail);
  if (!takesManyValues(context.argument)) return itemToText(value, context);
  if (Array.isArray(value)) return value.map((item) => itemToText(item, context));
  if (!isTable(value) && !(value instanceof Map)) return itemToText(value, context);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const { keySpec = builtinSpecs.string } = context.argument;
  const texts = new Map<unknown, unknown>();
  for (const [key, item] of entries) {
    if (key === COMMENT_KEY) continue;
    const text =
      typeof key === 'object' ? undefined : validatedText(keyToText(String(key), keySpec, context), keySpec, context);
    texts.set(text ?? key, itemToText(item, { ...context, key: text ?? '' }));
  }
  return texts;
}

/** The text for one item. Booleans, dates and misplaced objects stay as they are: the core reads or rejects them. */
function itemToText(item: unknown, context: ValueContext): unknown {
  const { spec } = context.argument;
  const readsJson = spec.name === 'json' || spec.name === 'literal';
  if (readsJson && (isTable(item) || Array.isArray(item))) return toJsonText(item, context);
  // An array inside a list is one use of an option that takes several values, as in `--point 1 2 --point 3 4`.
  if (Array.isArray(item)) return item.map((inner) => itemToText(inner, context));
  if (typeof item === 'number' || item instanceof RawNumber) return exactNumberText(item, context);
  return typeof item === 'string' ? validatedText(item, spec, context) : item;
}

/** Returns `text`, unless it is a Windows path whose backslashes were read as escapes. */
function validatedText(text: string, spec: Spec, { argument, fail }: ValueContext): string {
  return hasStrayEscape(text, spec, argument.separator) ? fail(MESSAGES.strayEscape) : text;
}

/** The key of a dict or of a nested object as the file wrote it. YAML turns the key `3.10` into `3.1`. */
function keyToText(key: string, spec: Spec, { literals, fail }: ValueContext): string {
  const written = literals.ofKey(key);
  if (written.every((literal) => literal === key)) return key;
  return numberToText(Number(key), { spec, nargs: undefined }, () => written) ?? fail(MESSAGES.inexactNumberKey);
}

function exactNumberText(number: number | RawNumber, { argument, key, literals, fail }: ValueContext): string {
  return numberToText(number, argument, (value) => literals.ofValue(value, key)) ?? fail(MESSAGES.inexactNumber);
}

/**
 * Writes a nested value as JSON, for the types `'json'` and `'literal'`. `JSON.stringify` would round long numbers,
 * and would silently write `null` for an infinity and `{}` for a map.
 */
function toJsonText(value: unknown, context: ValueContext): string {
  if (Array.isArray(value)) return `[${value.map((item) => toJsonText(item ?? null, context)).join()}]`;
  if (isTable(value)) {
    const members = Object.entries(value).flatMap(([loadedKey, item]) => {
      const key = keyToText(loadedKey, builtinSpecs.string, context);
      return item === undefined ? [] : `${JSON.stringify(key)}:${toJsonText(item, { ...context, key })}`;
    });
    return `{${members.join()}}`;
  }
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' || value instanceof RawNumber) {
    const text = exactNumberText(value, context);
    // The type `'literal'` reads JSON5, which does have `Infinity` and `NaN`.
    const isInvalid = !/\d/.test(text) && context.argument.spec.name === 'json';
    return isInvalid ? context.fail('{setting} has an infinity or a NaN, which JSON cannot hold') : text;
  }
  if (value instanceof Map || value instanceof Set)
    context.fail('{setting} has a set or a map, which JSON cannot hold');
  return JSON.stringify(value);
}
