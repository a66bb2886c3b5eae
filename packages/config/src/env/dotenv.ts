// Parses `.env` files. Node's own `parseEnv` is not used: it lets a malformed line swallow the next one, and cuts a
// password at its `#`. Other tools share these files, so a malformed line is recorded under the variable that it seems
// to set, and becomes an error only if the program reads that variable.
import { decodeText, type HookContext, type Message, quote } from '@spargear/core';
import { BYTES_PER_VALUE, validateMemoryFor } from '../limits.js';
import { MESSAGES } from '../messages.js';
import { isMissingFile, normalizeLineEnds, readFile } from '../read.js';
import type { Fail } from '../setting.js';

/** A variable's value, or the reason why the line that sets it is invalid. */
export type DotenvValue = string | Message;

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
/** A name without a value is valid: it is how Docker passes on a variable of the real environment. */
const NAME_ALONE = /^\s*(?:export\s+)?\w+\s*(?:\s#.*)?$/;
/** The name in a line of another syntax: `NAME: value`, `setenv NAME value`, `declare -x NAME=value`. */
const INTENDED_NAME = /(?<=^|^(?:export|set|setenv|ENV) )\w+|(?<![\w$]|\$\{)\w+(?=\s*[+:?]?=)/g;
const WINDOWS_PATH = /^(?:[a-z]:\\|\\\\\w)/i;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r' };

/** The variables in the file at `path`. A missing file has none. */
export function loadDotenv(path: string, context: HookContext): Record<string, DotenvValue> {
  // A directory named `.env` is usually a Python virtual environment.
  const isSkipped = (code: string): boolean => code === 'EISDIR' || isMissingFile(code, path);
  const fail: Fail = (text, values) => throwDotenvError(path, { text, values }, context);
  const file = readFile(path, context.io, decodeLeniently, isSkipped, fail);
  if (!file) return {};
  validateMemoryFor(file.text, BYTES_PER_VALUE.variable, fail);
  return parseDotenv(normalizeLineEnds(file.text), file.hasBadBytes);
}

export function throwDotenvError(path: string, reason: Message, { fail }: HookContext): never {
  return fail(MESSAGES.envFileError, { values: { path: quote(path), reason } });
}

/** Replaces invalid bytes with U+FFFD, since they may be only in a comment or in another tool's variable. */
function decodeLeniently(bytes: Uint8Array): { text: string; hasBadBytes: boolean } {
  try {
    return { text: decodeText(bytes), hasBadBytes: false };
  } catch {
    return { text: decodeText(bytes, undefined, { errors: 'replace' }), hasBadBytes: true };
  }
}

function parseDotenv(text: string, hasBadBytes: boolean): Record<string, DotenvValue> {
  const lines = text.split('\n');
  const variables = new Map<string, DotenvValue>();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (BLANK_OR_COMMENT.test(line) || NAME_ALONE.test(line)) continue;
    const values = { line: index + 1 };
    const [, name, rest] = ASSIGNMENT.exec(line) ?? [];
    const parsed = name === undefined ? undefined : parseValue(rest!, lines, index);
    if (parsed) {
      const isDamaged = hasBadBytes && parsed.value.includes('\ufffd');
      variables.set(name!, isDamaged ? { text: MESSAGES.notUtf8, values } : parsed.value);
      index = parsed.last;
    } else {
      const reason = { text: name ? MESSAGES.expectedEndQuote : MESSAGES.expectedAssignment, values };
      for (const intended of intendedNames(line)) variables.set(intended, reason);
    }
  }
  return Object.fromEntries(variables);
}

/** The variables that a malformed line seems to set. Quoted text and comments are not searched. */
function intendedNames(line: string): string[] {
  const code = line.replace(/"[^"]*"|'[^']*'|\s#.*/g, ' ').trim();
  return code.match(INTENDED_NAME) ?? [];
}

/**
 * Parses a value. `rest` is what follows the `=` on `lines[first]`, and a quoted value may run on to the line `last`.
 * Returns `undefined` if the quote is never closed, or if more than a comment follows it.
 */
function parseValue(
  rest: string,
  lines: readonly string[],
  first: number,
): { value: string; last: number } | undefined {
  const [, quoteMark, start = ''] = /^\s*(["'`])(.*)/s.exec(rest) ?? [];
  if (!quoteMark) return { value: rest.split(/\s#/, 1)[0]!.trim(), last: first };
  const hasEscapes = quoteMark === '"' && !WINDOWS_PATH.test(start);
  const parts: string[] = [];
  for (let last = first; last < lines.length; last++) {
    const line = last === first ? start : lines[last]!;
    // Escapes are masked by text of the same length, so that `\"` does not count as the closing quote.
    const end = (hasEscapes ? line.replace(/\\./g, '__') : line).indexOf(quoteMark);
    parts.push(end < 0 ? line : line.slice(0, end));
    if (end < 0) continue;
    if (!BLANK_OR_COMMENT.test(line.slice(end + 1))) return undefined;
    const text = parts.join('\n');
    return { value: hasEscapes ? expandEscapes(text) : text, last };
  }
  return undefined;
}

function expandEscapes(text: string): string {
  return text.replace(/\\([nr"\\])/g, (_, character: string) => ESCAPES[character] ?? character);
}
