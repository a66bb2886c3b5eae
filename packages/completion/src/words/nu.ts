// Splits a line of Nushell into words, and quotes a completed word for it. Nushell has three kinds of quotes, and a
// backslash is an escape only between double ones.
import { expandHome, type Io } from '@spargear/core';
import type { Line, Word } from './word.js';

// A quoted string, a run of spaces, or any one character. Nushell gives the script `$env.HOME` and `--x=(…)` in two
// parts each, and the script joins all parts with spaces, so the space after `$env` or before `(` does not end a word.
const PIECE = /"(?:\\.?|[^"\\])*"?|'[^']*'?|`[^`]*`?|\$(?:env|nu) |= (?=\()| +|./gs;
const CLOSED = /^(?:"(?:\\.|[^"\\])*"|'.*'|`.*`)$/s;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
// Besides special characters: without quotes, Nushell reads `...` as a parent folder and `+=` as an assignment.
const NEEDS_QUOTES = /[^\w%+,./:=@\\\u0080-\uffff-]|\.\.\.|^(?:\+\+?|[/-])?=$/;

/** Parses a single command: Nushell has already picked it out of the line, and removed its redirections. */
export function parseNuLine(source: string, env: Io['env']): Line {
  const typed: string[][] = [[]];
  let depth = 0;
  for (const [piece] of source.matchAll(PIECE)) {
    if (piece.startsWith(' ') && depth <= 0) typed.push([]);
    else typed.at(-1)!.push(piece);
    depth += Number('([{'.includes(piece)) - Number(')]}'.includes(piece));
  }
  const words = typed.map((pieces) => wordOf(pieces, env));
  return { words: words.slice(0, -1).map(({ text }) => text), current: words.at(-1)!, isRedirected: false };
}

function wordOf(pieces: readonly string[], env: Io['env']): Word {
  const unexpanded = pieces.map(unquoted).join('');
  const text = /^[~`]/.test(pieces[0] ?? '') ? expandHome(unexpanded, env) : unexpanded;
  const last = pieces.at(-1) ?? '';
  const isOpen = /^["'`]/.test(last) && !CLOSED.test(last);
  return { text, unexpanded, quote: !isOpen ? '' : last.startsWith('"') ? '"' : "'", endsInBackslash: false };
}

function unquoted(piece: string): string {
  if (!/^["'`]/.test(piece)) return piece;
  const inner = piece.slice(1, CLOSED.test(piece) ? -1 : undefined);
  return piece.startsWith('"') ? inner.replace(/\\(.)/gs, (_, next: string) => ESCAPES[next] ?? next) : inner;
}

/** Adds `rest` to a word. Any quotes go round the whole word, since Nushell expands a `*` in one that is partly unquoted. */
export function nuWord({ text, unexpanded, quote }: Word, rest: string): string {
  const afterHome = unexpanded.slice(text === unexpanded ? 0 : 1);
  if (!quote && !NEEDS_QUOTES.test(afterHome + rest)) return unexpanded + rest;
  const whole = text + rest;
  return quote === '"' || whole.includes("'") ? JSON.stringify(whole) : `'${whole}'`;
}
