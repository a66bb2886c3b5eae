// `.env` files. Node's own `parseEnv` lets a malformed line swallow the next, and cuts a password at its `#`.
import { type HookContext, quote } from '@spargear/core';
import { readText } from './read.js';

export type Variables = Readonly<Record<string, string>>;

/** A folder named `.env` is usually a Python environment. */
const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR'];
const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*=(.*)$/s;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
/** Docker's way to pass on a variable of the real environment. */
const NAME_ALONE = /^\s*(?:export\s+)?\w+\s*$/;
const WINDOWS_PATH = /^(?:[a-z]:\\|\\\\\w)/i;

export function loadEnvFile(path: string, { io, fail }: HookContext): Variables {
  const refuse = (reason: string): never => fail(`env file ${quote(path)}: ${reason}`);
  const lines = (readText(path, io, ABSENT, refuse) ?? '').split('\n');
  const variables = new Map<string, string>();
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (BLANK_OR_COMMENT.test(line) || NAME_ALONE.test(line)) continue;
    const [, name, rest] = ASSIGNMENT.exec(line) ?? refuse(`expected NAME=VALUE at line ${index + 1}`);
    if (!/^\s*["'`]/.test(rest!)) {
      variables.set(name!, rest!.split(/\s#/, 1)[0]!.trim());
      continue;
    }
    const { value, last } =
      readQuoted(rest!.trimStart(), lines, index) ??
      refuse(`the value at line ${index + 1} must end with its closing quote`);
    variables.set(name!, value);
    index = last;
  }
  return Object.fromEntries(variables);
}

/** The value that opens on `lines[first]`, and the index of the line that closes it. */
function readQuoted(
  opening: string,
  lines: readonly string[],
  first: number,
): { value: string; last: number } | undefined {
  const [mark, start] = [opening[0]!, opening.slice(1)];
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
  return text.replace(/\\([n"\\])/g, (_, character: string) => (character === 'n' ? '\n' : character));
}
