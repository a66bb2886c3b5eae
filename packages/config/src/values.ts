// Turns what a file holds for an argument into the texts that the core converts.
import type { Argument } from '@spargear/core';
import { isPathType, isTable } from './kinds.js';
import { checkExtent } from './limits.js';
import { holdsSeveral } from './lists.js';
import { numberText, Numeral, type Spellings } from './numbers.js';

/** One key of a file, and the argument that it sets. */
export interface Entry {
  readonly key: string;
  readonly argument: Argument;
  readonly spellings: Spellings;
  /** `reason` continues a sentence that starts with the key. */
  refuse(reason: string): never;
}

/** What is left of `C:\temp` or `out\new` in double quotes. */
const ESCAPE_IN_PATH = /[\b\f\n\r\t]\w/;
const ESCAPE_AFTER_DRIVE = /^[C-F]:[\b\f\n\r\t]\w/;

export function textsOf(value: unknown, entry: Entry): unknown {
  checkExtent(value, entry.refuse);
  if (!holdsSeveral(entry.argument)) return itemText(value, entry);
  if (Array.isArray(value)) return value.map((item) => itemText(item, entry));
  if (!isTable(value) && !(value instanceof Map)) return itemText(value, entry);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(entries.map(([key, item]) => [key, itemText(item, { ...entry, key: String(key) })]));
}

/** What is neither text nor number is left for the core to read or refuse. */
function itemText(item: unknown, entry: Entry): unknown {
  const { spec } = entry.argument;
  const readsJson = spec.name === 'json' || spec.name === 'literal';
  if (readsJson && (isTable(item) || Array.isArray(item))) return jsonText(item, entry);
  // One use of an option that takes several words.
  if (Array.isArray(item)) return item.map((inner) => itemText(inner, entry));
  if (typeof item === 'number' || item instanceof Numeral) return exactText(item, entry);
  if (typeof item === 'string' && hasStrayEscape(item, entry.argument)) {
    entry.refuse('has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /');
  }
  return item;
}

function hasStrayEscape(text: string, { spec, separator }: Argument): boolean {
  const escape = isPathType(spec) ? ESCAPE_IN_PATH : ESCAPE_AFTER_DRIVE;
  return escape.test(separator === undefined ? text : text.replaceAll(separator, ' '));
}

function exactText(number: number | Numeral, { argument, key, spellings, refuse }: Entry): string {
  const text = numberText(number, argument, (value) => spellings(value, key));
  return text ?? refuse('has a number that cannot be read exactly; if it is text, put it in quotes');
}

/** `JSON.stringify` would round long numbers, and write `null` or `{}` for what JSON lacks. */
function jsonText(value: unknown, entry: Entry): string {
  if (Array.isArray(value)) return `[${value.map((item) => jsonText(item ?? null, entry)).join()}]`;
  if (isTable(value)) {
    const members = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{${members.map(([key, item]) => `${JSON.stringify(key)}:${jsonText(item, { ...entry, key })}`).join()}}`;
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
