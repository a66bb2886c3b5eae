// JSON without loss. The usual parsers round large numbers, and keep only the last of two equal keys.
import { quote } from '@spargear/core';
import { JsonError, parseJson } from '@spargear/core/json';

/** What `json` and `literal` give. A `bigint` is an integer that a `number` could not hold exactly. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

/** Whatever walks a much deeper value, `JSON.stringify` included, runs out of stack. */
const MAX_DEPTH = 1000;

/** The value of a text whose syntax is known to be right. Throws if that value would lack anything that the text says. */
export function exactValue(text: string, number: (written: string) => JsonValue): JsonValue {
  try {
    return parseJson(text, { number, maxDepth: MAX_DEPTH, relaxed: true }) as JsonValue;
  } catch (cause) {
    const fault = cause instanceof JsonError ? cause.fault : undefined;
    if (fault?.kind === 'too-deep') throw new RangeError(`nested more than ${MAX_DEPTH} levels deep`, { cause });
    throw fault?.kind === 'repeated-key' ? new Error(`the key ${quote(fault.key)} is given twice`, { cause }) : cause;
  }
}

/** `JSON.stringify`, which also writes a bigint. */
export function stringifyExactly(value: JsonValue): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join(',')}]`;
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${stringifyExactly(item)}`);
  return `{${members.join(',')}}`;
}
