// Reads and writes JSON without losing anything. `JSON.parse` rounds large numbers, and keeps only the last of two
// equal keys. Here a large integer becomes a `bigint`, and what cannot be kept is an error.
import { type Message, quote, TranslatableError } from '@spargear/core';
import { JsonError, parseJson } from '@spargear/core/json';
import { MESSAGES } from '../messages.js';

/** The value of a `'json'` or `'literal'` argument. An integer too large for a `number` to hold exactly is a `bigint`. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

/** Any code that walks a much deeper value, such as `JSON.stringify`, would overflow the stack. */
const MAX_DEPTH = 1000;
const INTEGER = /^(?:\d+|0x[\da-f]+)$/i;

/** Parses JSON whose syntax has been checked, with `number` for each number. It throws for a repeated key. */
export function parseExactly(text: string, number: (literal: string) => JsonValue): JsonValue {
  try {
    return parseJson(text, { number, maxDepth: MAX_DEPTH, relaxed: true }) as JsonValue;
  } catch (cause) {
    const detail = cause instanceof JsonError ? cause.fault : undefined;
    if (detail?.kind === 'too-deep') throw new RangeError(`nested more than ${MAX_DEPTH} levels deep`, { cause });
    throw detail?.kind === 'repeated-key'
      ? new TranslatableError(MESSAGES.repeatedKey, { key: quote(detail.key) }, { cause })
      : cause;
  }
}

/** Like `JSON.stringify`, but it can also write a `bigint`. */
export function stringifyExactly(value: JsonValue): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join(',')}]`;
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${stringifyExactly(item)}`);
  return `{${members.join(',')}}`;
}

/** Converts a JSON or JSON5 number. A large integer becomes a `bigint`, and a fraction the nearest `number`. */
export function exactNumber(token: string): number | bigint {
  const unsigned = token.replace(/^[+-]/, '');
  const magnitude = INTEGER.test(unsigned) ? exactInteger(unsigned) : exactFloat(unsigned);
  return token.startsWith('-') ? -magnitude : magnitude;
}

function exactInteger(text: string): number | bigint {
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

function exactFloat(text: string): number {
  const nearest = Number(text);
  if (nearest === Infinity) throw rangeError(MESSAGES.numberTooLarge, { number: text });
  if (isCloseEnough(text, nearest)) return nearest;
  throw rangeError(MESSAGES.numberRounded, { number: text, rounded: nearest });
}

/** A translatable error that is also a `RangeError`, which is what callers of `fromString` may be catching. */
function rangeError(text: string, values: Message['values']): RangeError {
  return Object.setPrototypeOf(new TranslatableError(text, values), RangeError.prototype);
}

/** Whether `value`, the nearest number, is acceptable for `text`. */
function isCloseEnough(text: string, value: number): boolean {
  // Everyone expects a fraction to be rounded. But a result that is a whole number looks exact, so it has to be.
  if (!Number.isInteger(value)) return true;
  const digits = significantDigits(text);
  if (digits === significantDigits(String(value))) return true;
  // The text may be the number's full expansion, as `printf('%.20f')` writes it. `toPrecision` allows 100 digits.
  return digits === significantDigits(value.toPrecision(Math.min(digits.length, 100)));
}

/** `0.0120e5` gives `12`. */
function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ''))?.[0] ?? '';
}
