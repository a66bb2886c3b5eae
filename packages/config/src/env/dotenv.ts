// `.env` files. Node's own `parseEnv` lets a malformed line swallow the next, and cuts a password at its `#`.
// Other tools share the file, so what is wrong with a line matters only once its variable is asked for.
import { decodeText, type HookContext, quote } from '@spargear/core';
import { BYTES_PER_VALUE, checkRoomFor } from '../memory.js';
import { isNotThere, readFile, withLineFeeds } from '../read.js';

/** A variable's text, or what is wrong with the line that sets it. */
export type Variable = string | { readonly fault: string };

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
/** Docker's way to pass on a variable of the real environment. */
const NAME_ALONE = /^\s*(?:export\s+)?\w+\s*(?:\s#.*)?$/;
/** What a line in another syntax may mean to set: `NAME: value`, `setenv NAME value`, `declare -x NAME=value`. */
const MEANT_NAME = /(?<=^|^(?:export|set|setenv|ENV) )\w+|(?<![\w$]|\$\{)\w+(?=\s*[+:?]?=)/g;
const WINDOWS_PATH = /^(?:[a-z]:\\|\\\\\w)/i;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r' };

export function loadEnvFile(path: string, { io, fail }: HookContext): Record<string, Variable> {
  // A folder named `.env` is usually a Python environment.
  const isAbsent = (code: string): boolean => code === 'EISDIR' || isNotThere(code, path);
  const refuse = (reason: string): never => fail(`env file ${quote(path)}: ${reason}`);
  const file = readFile(path, io, decodeLeniently, isAbsent, refuse);
  if (!file) return {};
  checkRoomFor(file.text, BYTES_PER_VALUE.variable, refuse);
  return variablesIn(withLineFeeds(file.text), file.hasBadBytes);
}

function decodeLeniently(bytes: Uint8Array): { text: string; hasBadBytes: boolean } {
  try {
    return { text: decodeText(bytes), hasBadBytes: false };
  } catch {
    return { text: decodeText(bytes, undefined, { errors: 'replace' }), hasBadBytes: true };
  }
}

function variablesIn(text: string, hasBadBytes: boolean): Record<string, Variable> {
  const lines = text.split('\n');
  const variables = new Map<string, Variable>();
  const blame = (line: string, fault: string): void => {
    for (const [name] of line
      .replace(/"[^"]*"|'[^']*'|\s#.*/g, ' ')
      .trim()
      .matchAll(MEANT_NAME))
      variables.set(name, { fault });
  };

  for (let index = 0; index < lines.length; index++) {
    const [line, where] = [lines[index]!, `line ${index + 1}`];
    if (BLANK_OR_COMMENT.test(line) || NAME_ALONE.test(line)) continue;
    const [, name, rest] = ASSIGNMENT.exec(line) ?? [];
    const read = name === undefined ? undefined : readValue(rest!, lines, index);
    if (!read) {
      blame(line, name ? `the value at ${where} must end with its closing quote` : `expected NAME=VALUE at ${where}`);
      continue;
    }
    const isDamaged = hasBadBytes && read.value.includes('\ufffd');
    variables.set(
      name!,
      isDamaged ? { fault: `not valid UTF-8 text on ${where}; convert the file to UTF-8` } : read.value,
    );
    index = read.last;
  }
  return Object.fromEntries(variables);
}

/** The value that starts with `rest` of `lines[first]`, and the index of the line where it ends. */
function readValue(rest: string, lines: readonly string[], first: number): { value: string; last: number } | undefined {
  const [, mark, start = ''] = /^\s*(["'`])(.*)/s.exec(rest) ?? [];
  if (!mark) return { value: rest.split(/\s#/, 1)[0]!.trim(), last: first };
  const hasEscapes = mark === '"' && !WINDOWS_PATH.test(start);
  const parts: string[] = [];
  for (let last = first; last < lines.length; last++) {
    const line = last === first ? start : lines[last]!;
    const end = (hasEscapes ? line.replace(/\\./g, '__') : line).indexOf(mark);
    parts.push(end < 0 ? line : line.slice(0, end));
    if (end < 0) continue;
    if (!BLANK_OR_COMMENT.test(line.slice(end + 1))) return undefined;
    const text = parts.join('\n');
    return { value: hasEscapes ? unescaped(text) : text, last };
  }
  return undefined;
}

function unescaped(text: string): string {
  return text.replace(/\\([nr"\\])/g, (_, character: string) => ESCAPES[character] ?? character);
}
