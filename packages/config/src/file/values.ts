// Turns what a file holds for an argument into the texts that the core converts.
import { type Argument, builtinSpecs, type Spec } from '@spargear/core';
import { hasStrayEscape } from './escapes.js';
import { COMMENT_KEY, isTable } from './table.js';
import { checkExtent } from '../limits.js';
import { holdsSeveral } from '../lists.js';
import { numberText, Numeral } from './numbers.js';
import type { Spellings } from './spellings.js';

/** One key of a file, and the argument that it sets. */
export interface Entry {
  readonly key: string;
  readonly argument: Argument;
  readonly spellings: Spellings;
  /** `reason` continues a sentence that starts with the key. */
  refuse(reason: string): never;
}

export function textsOf(value: unknown, entry: Entry): unknown {
  checkExtent(value, entry.refuse);
  if (!holdsSeveral(entry.argument)) return itemText(value, entry);
  if (Array.isArray(value)) return value.map((item) => itemText(item, entry));
  if (!isTable(value) && !(value instanceof Map)) return itemText(value, entry);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const { keySpec = builtinSpecs.string } = entry.argument;
  const texts = new Map<unknown, unknown>();
  for (const [key, item] of entries) {
    if (key === COMMENT_KEY) continue;
    const text =
      typeof key === 'object' ? undefined : checkedText(keyText(String(key), keySpec, entry), keySpec, entry);
    texts.set(text ?? key, itemText(item, { ...entry, key: text ?? '' }));
  }
  return texts;
}

/** What is neither text nor number is left for the core to read or refuse. */
function itemText(item: unknown, entry: Entry): unknown {
  const { spec } = entry.argument;
  const readsJson = spec.name === 'json' || spec.name === 'literal';
  if (readsJson && (isTable(item) || Array.isArray(item))) return jsonText(item, entry);
  // One use of an option that takes several words.
  if (Array.isArray(item)) return item.map((inner) => itemText(inner, entry));
  if (typeof item === 'number' || item instanceof Numeral) return exactText(item, entry);
  return typeof item === 'string' ? checkedText(item, spec, entry) : item;
}

function checkedText(text: string, spec: Spec, { argument, refuse }: Entry): string {
  if (!hasStrayEscape(text, spec, argument.separator)) return text;
  return refuse('has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /');
}

/** A key of a dict, or of an object inside a `'json'` value, as it was written. */
function keyText(key: string, spec: Spec, { spellings, refuse }: Entry): string {
  const written = spellings.ofKey(key);
  if (written.every((spelling) => spelling === key)) return key;
  const text = numberText(Number(key), { spec, nargs: undefined }, () => written);
  return text ?? refuse('has a number as a key, which cannot be read exactly; put it in quotes');
}

function exactText(number: number | Numeral, { argument, key, spellings, refuse }: Entry): string {
  const text = numberText(number, argument, (value) => spellings.ofValue(value, key));
  return text ?? refuse('has a number that cannot be read exactly; if it is text, put it in quotes');
}

/** `JSON.stringify` would round long numbers, and write `null` or `{}` for what JSON lacks. */
function jsonText(value: unknown, entry: Entry): string {
  if (Array.isArray(value)) return `[${value.map((item) => jsonText(item ?? null, entry)).join()}]`;
  if (isTable(value)) {
    const members = Object.entries(value).flatMap(([loaded, item]) => {
      const key = keyText(loaded, builtinSpecs.string, entry);
      return item === undefined ? [] : `${JSON.stringify(key)}:${jsonText(item, { ...entry, key })}`;
    });
    return `{${members.join()}}`;
  }
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' || value instanceof Numeral) {
    const text = exactText(value, entry);
    const isForeign = !/\d/.test(text) && entry.argument.spec.name === 'json';
    return isForeign ? entry.refuse('has an infinity or a NaN, which JSON cannot hold') : text;
  }
  if (value instanceof Map || value instanceof Set) entry.refuse('has a set or a map, which JSON cannot hold');
  return JSON.stringify(value);
}
