// Reads and writes Nushell's words. It has three kinds of quotes, and a backslash escapes only between double ones.
import { expandHome, type Io } from '@spargear/core';
import type { Line, Word } from './posix.js';

// The script gets `$env.HOME` and `--x=(…)` in parts, and joins all parts with spaces. Those two spaces end no word.
const PIECE = /"(?:\\.?|[^"\\])*"?|'[^']*'?|`[^`]*`?|\$(?:env|nu) |= (?=\()| +|./gs;
const CLOSED = /^(?:"(?:\\.|[^"\\])*"|'.*'|`.*`)$/s;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
// Bare, `...` is a parent folder and `+=` an assignment.
const NEEDS_QUOTES = /[^\w%+,./:=@\\\u0080-\uffff-]|\.\.\.|^(?:\+\+?|[/-])?=$/;

/** Nushell has already found the command, and taken out its redirections. */
export function parseNuLine(source: string, env: Io['env']): Line {
  const typed: string[][] = [[]];
  let depth = 0;
  for (const [piece] of source.matchAll(PIECE)) {
    if (piece.startsWith(' ') && depth <= 0) typed.push([]);
    else typed.at(-1)!.push(piece);
    depth += Number('([{'.includes(piece)) - Number(')]}'.includes(piece));
  }
  const words = typed.map((pieces) => wordOf(pieces, env));
  return { words: words.slice(1, -1).map(({ text }) => text), current: words.at(-1)!, isRedirected: false };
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

/** The word with `rest` added. Quotes go round all of it, since Nushell expands a `*` in a word that is partly bare. */
export function nuWord({ text, unexpanded, quote }: Word, rest: string): string {
  const afterHome = unexpanded.slice(text === unexpanded ? 0 : 1);
  if (!quote && !NEEDS_QUOTES.test(afterHome + rest)) return unexpanded + rest;
  const whole = text + rest;
  return quote === '"' || whole.includes("'") ? JSON.stringify(whole) : `'${whole}'`;
}
