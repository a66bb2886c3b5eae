// JSON and JSON Lines, with every integer exact.
import { JsonError, type JsonRules, readJsonAt } from '@spargear/core/json';
import { cannotKeep, describeMistake, MAX_DEPTH } from './json-errors.js';
import { checkMemory } from './memory.js';

/** Making a `bigint` takes more than linear time. */
const MAX_DIGITS = 100_000;
const CHARACTERS_BETWEEN_CHECKS = 2 ** 17;
/** What a growing array may take in one step, for each of its items. */
const BYTES_TO_GROW = 24;

const BLANKS = /\s*/y;
const SPACES = /[ \t]*/y;

/** Without a `format`, a value on one line with more lines after it starts JSON Lines. */
export function parseJson(text: string, format: 'json' | 'jsonl' | undefined): unknown {
  const start = skip(BLANKS, text, 0);
  if (format === 'jsonl') return readLines(text, start, []);
  if (start === text.length) throw new Error('it is empty');
  const { value, end } = readAt(text, start, rulesFor(text, false));
  const next = skip(BLANKS, text, end);
  if (next === text.length) return value;
  const hasLineEnd = (from: number, to: number): boolean => /[\r\n]/.test(text.slice(from, to));
  if (format || hasLineEnd(start, end) || !hasLineEnd(end, next)) refuseRest(text, next, false);
  return readLines(text, next, [value]);
}

/** One value for each line that is not blank. */
function readLines(text: string, start: number, values: unknown[]): unknown[] {
  const rules = rulesFor(text, true);
  for (let offset = start, checked = start; offset < text.length; offset = skip(BLANKS, text, offset)) {
    if (offset - checked > CHARACTERS_BETWEEN_CHECKS) {
      checked = offset;
      checkMemory(0, values.length * BYTES_TO_GROW);
    }
    const { value, end } = readAt(text, offset, rules);
    values.push(value);
    offset = skip(SPACES, text, end);
    if (offset < text.length && text[offset] !== '\n' && text[offset] !== '\r') refuseRest(text, offset, true);
  }
  return values;
}

function rulesFor(text: string, oneLine: boolean): JsonRules {
  return {
    oneLine,
    maxDepth: MAX_DEPTH,
    number: (written, offset) => exactNumber(written, text, offset),
    checkMemory: (bytes) => checkMemory(0, bytes),
  };
}

function readAt(text: string, offset: number, rules: JsonRules): { value: unknown; end: number } {
  try {
    return readJsonAt(text, offset, rules);
  } catch (error) {
    throw error instanceof JsonError ? describeMistake(text, error, !!rules.oneLine) : error;
  }
}

function refuseRest(text: string, offset: number, byLine: boolean): never {
  const fault = { kind: 'unexpected', expected: `the end of the ${byLine ? 'line' : 'file'}` } as const;
  throw describeMistake(text, { fault, offset }, byLine);
}

function exactNumber(written: string, text: string, offset: number): number | bigint {
  const value = Number(written);
  if (value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const refuse = (reason: string): never => {
    throw cannotKeep(text, offset, `${reason}; put it in quotes`);
  };
  if (value === 0) return /^[-0.]*[1-9]/.test(written) ? refuse('a number is too small for a float') : value;
  if (/[.e]/i.test(written)) return Number.isFinite(value) ? value : refuse('a number is too large for a float');
  return written.length <= MAX_DIGITS ? BigInt(written) : refuse(`an integer has more than ${MAX_DIGITS} digits`);
}

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}
