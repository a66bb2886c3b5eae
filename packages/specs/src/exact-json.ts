// JSON and JSON5 without loss. The usual parsers round large numbers, and keep only the last of two equal keys.
import { quote } from '@spargear/core';
import { exactNumber } from './exact-number.js';
import { jsonTokens } from './json-tokens.js';

/** What `json` and `literal` give. A `bigint` is an integer that a `number` could not hold exactly. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

type Parse = (text: string) => JsonValue;

/** An array or object whose end has not been read yet. An object's keys and values alternate in `items`. */
interface Open {
  readonly isObject: boolean;
  readonly items: JsonValue[];
}

/** Whatever walks a much deeper value, `JSON.stringify` included, runs out of stack. */
const MAX_DEPTH = 1000;

const NUMBER = /^[+-]?\.?\d/;

/** The value of a text that `parse` has accepted. Throws if that value would lack anything that the text says. */
export function exactValue(text: string, parse: Parse): JsonValue {
  const outer: Open[] = [];
  let open: Open = { items: [], isObject: false };
  for (const token of jsonTokens(text)) {
    if (token === '[' || token === '{') {
      if (outer.push(open) > MAX_DEPTH) throw new RangeError(`nested more than ${MAX_DEPTH} levels deep`);
      open = { items: [], isObject: token === '{' };
    } else if (token === ']' || token === '}') {
      const value = open.isObject ? objectOf(open.items) : open.items;
      open = outer.pop()!;
      open.items.push(value);
    } else if (open.isObject && open.items.length % 2 === 0) {
      open.items.push(parse(/^["']/.test(token) ? token : `"${token}"`));
    } else {
      open.items.push(NUMBER.test(token) ? exactNumber(token) : parse(token));
    }
  }
  return open.items[0]!;
}

function objectOf(keysAndValues: readonly JsonValue[]): JsonValue {
  const members = new Map<string, JsonValue>();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = keysAndValues[index] as string;
    if (members.has(key)) throw new Error(`the key ${quote(key)} is given twice`);
    members.set(key, keysAndValues[index + 1]!);
  }
  return Object.fromEntries(members);
}

/** `JSON.stringify`, which also writes a bigint. */
export function stringifyExactly(value: JsonValue): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join(',')}]`;
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${stringifyExactly(item)}`);
  return `{${members.join(',')}}`;
}
