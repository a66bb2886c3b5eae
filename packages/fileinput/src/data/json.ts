// Parses JSON and JSON Lines with the core's reader, keeps every integer exact, and words the errors.
import { quote } from '@spargear/core';
import { JsonError, type JsonRules, parseJsonLines, readJsonAt } from '@spargear/core/json';
import { checkMemory } from './memory.js';

/** The longest integer to accept. The time to make a `bigint` grows faster than its length. */
const MAX_DIGITS = 100_000;

/** Parses JSON or JSON Lines. Without a `format`, a text is JSON Lines if its first line is a value and more follow. */
export function parseJson(text: string, format: 'json' | 'jsonl' | undefined): unknown {
  const rules: JsonRules = {
    maxDepth: MAX_DEPTH,
    number: (written, offset) => exactNumber(written, text, offset),
    checkMemory: (bytes) => checkMemory(0, bytes),
  };
  const document =
    format === 'jsonl' ? undefined : withReadableErrors(text, false, () => readDocument(text, !format, rules));
  return document ? document.value : withReadableErrors(text, true, () => parseJsonLines(text, rules));
}

/** Reads the text as one JSON value. Returns `undefined` if `mayBeLines` is set and it turns out to be JSON Lines. */
function readDocument(text: string, mayBeLines: boolean, rules: JsonRules): { value: unknown } | undefined {
  const start = skipWhitespace(text, 0);
  if (start === text.length) throw new Error('it is empty');
  const { value, end } = readJsonAt(text, start, rules);
  const next = skipWhitespace(text, end);
  if (next === text.length) return { value };
  const hasLineEnd = (from: number, to: number): boolean => /[\r\n]/.test(text.slice(from, to));
  if (mayBeLines && !hasLineEnd(start, end) && hasLineEnd(end, next)) return undefined;
  throw new JsonError({ kind: 'unexpected', expected: 'the end of the file' }, next);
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

const MAX_DEPTH = 100_000;

/** The error for valid JSON that cannot be loaded without losing or changing something. */
function unsupportedJson(text: string, offset: number, reason: string): Error {
  const { line, column } = JsonError.placeOf(text, offset);
  return new Error(`line ${line}, column ${column}: ${reason}`);
}

function describeError(text: string, { fault, offset }: JsonError, byLine: boolean): Error {
  const invalid = (reason: string, at = offset): Error => {
    const { line, column } = JsonError.placeOf(text, at);
    const subject = byLine ? `line ${line} is not valid JSON:` : `not valid JSON: line ${line},`;
    return new Error(`${subject} column ${column}: ${reason}`);
  };
  switch (fault.kind) {
    case 'too-deep':
      return unsupportedJson(text, offset + 1, `it is nested more than ${MAX_DEPTH} deep`);
    case 'repeated-key':
      return unsupportedJson(text, offset, `the key ${quote(fault.key)} is a duplicate; remove one of them`);
    case 'unexpected':
      return invalid(describeUnexpected(fault.expected, text, offset));
    case 'unclosed-string': {
      const escaped = text.slice(fault.start, offset).includes('\\"');
      return invalid(`a string is not closed${escaped ? '; write \\\\ for a backslash at its end' : ''}`, fault.start);
    }
    case 'bad-escape':
      return invalid('a backslash starts an escape; write \\\\ for each backslash, or / in a path');
    default:
      return invalid(`${quote(text[offset]!)} has to be escaped`);
  }
}

/** The reason for an unexpected character at `offset`. Comments and trailing commas get reasons of their own. */
function describeUnexpected(expected: string, text: string, offset: number): string {
  const next = text[offset];
  if (next === '/') return 'JSON has no comments';
  if (next === undefined) return `expected ${expected}, but the file ends`;
  if (next === '\n' || next === '\r') return `expected ${expected}, but the line ends`;
  const afterComma = (next === ']' || next === '}') && text.slice(0, offset).trimEnd().endsWith(',');
  if (afterComma) return `remove the comma before ${quote(next)}`;
  return `expected ${expected}, not ${quote(String.fromCodePoint(text.codePointAt(offset)!))}`;
}
