// Parses JSON and JSON Lines with the core's reader, keeps every integer exact, and words the errors.
import { heapHasRoom, type Message, quote, TranslatableError } from '@spargear/core';
import { JsonError, type JsonRules, parseJsonLines, readJsonAt } from '@spargear/core/json';
import { MEBIBYTE } from '../errors.js';
import { MESSAGES } from '../messages.js';

/** The longest integer to accept. The time to make a `bigint` grows faster than its length. */
const MAX_DIGITS = 100_000;
const MAX_DEPTH = 100_000;
/** What the values may take that the reader makes before its next memory check. */
const BYTES_BETWEEN_CHECKS = 8 * MEBIBYTE;
/** How full the heap may be for a moment, while the reader copies an array or object. */
const TEMPORARY_SHARE = 0.7;
/** The values of a `JsonFault`'s `expected` that have translations. */
const EXPECTED: readonly string[] = [
  MESSAGES.aValue,
  MESSAGES.aKey,
  MESSAGES.endOfFile,
  MESSAGES.endOfLine,
  MESSAGES.commaOrBrace,
  MESSAGES.commaOrBracket,
];

/** Throws if the heap has no room for `bytes` more, since a full heap would abort the process. */
export function throwIfHeapFull(bytes: number, share?: number): void {
  if (heapHasRoom(bytes, share)) return;
  throw new Error("it needs more than half of the heap's memory; split the file, or raise --max-old-space-size");
}

/** Parses JSON or JSON Lines. Without a `format`, a text is JSON Lines if its first line is a value and more follow. */
export function parseJson(text: string, format: 'json' | 'jsonl' | undefined): unknown {
  const rules: JsonRules = {
    maxDepth: MAX_DEPTH,
    number: (written, offset) => exactNumber(written, text, offset),
    checkMemory(bytes) {
      throwIfHeapFull(BYTES_BETWEEN_CHECKS);
      throwIfHeapFull(bytes, TEMPORARY_SHARE);
    },
  };
  const document =
    format === 'jsonl' ? undefined : withReadableErrors(text, false, () => readDocument(text, !format, rules));
  return document ? document.value : withReadableErrors(text, true, () => parseJsonLines(text, rules));
}

/** Reads the text as one JSON value. Returns `undefined` if `mayBeLines` is set and it turns out to be JSON Lines. */
function readDocument(text: string, mayBeLines: boolean, rules: JsonRules): { value: unknown } | undefined {
  const start = skipWhitespace(text, 0);
  if (start === text.length) throw new TranslatableError(MESSAGES.empty);
  const { value, end } = readJsonAt(text, start, rules);
  const next = skipWhitespace(text, end);
  if (next === text.length) return { value };
  const hasLineEnd = (from: number, to: number): boolean => /[\r\n]/.test(text.slice(from, to));
  if (mayBeLines && !hasLineEnd(start, end) && hasLineEnd(end, next)) return undefined;
  throw new JsonError({ kind: 'unexpected', expected: MESSAGES.endOfFile }, next);
}

/** Runs `read`, and turns a `JsonError` into an error that gives the line, the column and the reason. */
function withReadableErrors<Value>(text: string, byLine: boolean, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof JsonError ? describeError(text, error, byLine) : error;
  }
}

/** Converts a JSON number, to a `bigint` if it is a large integer. Throws if it would become zero or infinite. */
function exactNumber(written: string, text: string, offset: number): number | bigint {
  const value = Number(written);
  if (value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const throwInexact = (reason: string): never => {
    throw unsupportedJson(text, offset, `${reason}; put it in quotes`);
  };
  if (value === 0) return /^[-0.]*[1-9]/.test(written) ? throwInexact('a number is too small for a float') : value;
  if (/[.e]/i.test(written)) return Number.isFinite(value) ? value : throwInexact('a number is too large for a float');
  return written.length <= MAX_DIGITS ? BigInt(written) : throwInexact(`an integer has more than ${MAX_DIGITS} digits`);
}

function skipWhitespace(text: string, offset: number): number {
  return text.length - text.slice(offset).trimStart().length;
}

/** The error for valid JSON that cannot be loaded without losing or changing something. */
function unsupportedJson(text: string, offset: number, reason: Message | string): Error {
  return new TranslatableError(MESSAGES.unsupportedJson, { ...JsonError.placeOf(text, offset), reason });
}

function describeError(text: string, { fault, offset }: JsonError, byLine: boolean): Error {
  const template = byLine ? MESSAGES.invalidJsonLine : MESSAGES.invalidJson;
  const invalid = (reason: Message, at = offset): Error =>
    new TranslatableError(template, { ...JsonError.placeOf(text, at), reason });
  switch (fault.kind) {
    case 'too-deep':
      return unsupportedJson(text, offset + 1, `it is nested more than ${MAX_DEPTH} deep`);
    case 'repeated-key':
      return unsupportedJson(text, offset, { text: MESSAGES.duplicateKey, values: { key: quote(fault.key) } });
    case 'unexpected':
      return invalid(describeUnexpected(fault.expected, text, offset));
    case 'unclosed-string': {
      const escaped = text.slice(fault.start, offset).includes('\\"');
      return invalid({ text: escaped ? MESSAGES.unclosedAfterBackslash : MESSAGES.unclosedString }, fault.start);
    }
    case 'bad-escape':
      return invalid({ text: MESSAGES.badEscape });
    default:
      return invalid({ text: MESSAGES.mustBeEscaped, values: { character: quote(text[offset]!) } });
  }
}

/** The reason for an unexpected character at `offset`. Comments and trailing commas get reasons of their own. */
function describeUnexpected(token: string, text: string, offset: number): Message {
  const next = text[offset];
  const expected = EXPECTED.includes(token) ? { text: token } : token;
  if (next === '/') return { text: MESSAGES.noComments };
  if (next === undefined) return { text: MESSAGES.expectedAtFileEnd, values: { expected } };
  if (next === '\n' || next === '\r') return { text: MESSAGES.expectedAtLineEnd, values: { expected } };
  const character = quote(String.fromCodePoint(text.codePointAt(offset)!));
  const afterComma = (next === ']' || next === '}') && text.slice(0, offset).trimEnd().endsWith(',');
  return { text: afterComma ? MESSAGES.trailingComma : MESSAGES.expectedInstead, values: { expected, character } };
}
