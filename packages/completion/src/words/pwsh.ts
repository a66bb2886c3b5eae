// Splits a line of PowerShell into words, and quotes a completed word for it. PowerShell's escape character is the
// backtick, and it treats typographic quotes as plain ones.
import { expandHome, type Io } from '@spargear/core';
import type { Line, Word } from './word.js';

/** A word, and its text as it stands on the line. */
type TypedWord = Word & { typed: string };

const SINGLE = "'\u2018-\u201b";
const DOUBLE = '"\u201c-\u201e';
const IN_SINGLE = `[${SINGLE}]((?:[^${SINGLE}]|[${SINGLE}]{2})*)([${SINGLE}]?)`;
const IN_DOUBLE = `[${DOUBLE}]((?:\`.?|[^${DOUBLE}]|[${DOUBLE}]{2})*)([${DOUBLE}]?)`;
const VARIABLE = '\\$(?:env:(\\w+)|\\{env:([^}]+)\\}|home\\b)';
const PIECE = new RegExp(`${IN_SINGLE}|${IN_DOUBLE}|${VARIABLE}|\`.?|.`, 'isy');
const SPECIAL_IN_DOUBLE = new RegExp(`${VARIABLE}|\`.?|[${DOUBLE}]{2}`, 'gis');
const BLANK = /(?:\s|`\r?\n)*/y;
const REDIRECTION = /[\d*]?>(&\d|>?)/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

// Besides special characters, quotes are needed for `--` and `-name:`, which a `.ps1` script takes for itself; for `-a.b`,
// which PowerShell splits in two; and for a number such as `1kb`, which a script would receive as 1024.
const NEEDS_QUOTES =
  /[^\p{L}\p{M}\p{N}\p{So}_%+./:=@\\-]|^@|^--%?$|^-[^-].*[.:]|^(?!\d{1,15}$)[+-]?(?:0[xb][\da-f]+|\.?\d[\d.]*(?:e[+-]?\d+)?)[dlnsuy]{0,2}(?:[kmgtp]b)?$/iu;

/** Parses a single command: the script has already picked it out of the line. */
export function parsePwshLine(source: string, env: Io['env']): Line {
  const words: string[] = [];
  for (let at = 0, isRedirected = false; ;) {
    at += matchAt(BLANK, source, at)![0].length;
    const redirection = matchAt(REDIRECTION, source, at);
    if (redirection) {
      at += redirection[0].length;
      isRedirected = !redirection[1]!.startsWith('&');
      continue;
    }
    const word = wordAt(source, at, env);
    at += word.typed.length;
    if (at === source.length) {
      const current = withForwardSlashes(word, env);
      return { words, current, isRedirected, typed: current.typed };
    }
    if (!isRedirected) words.push(word.text);
    isRedirected = false;
  }
}

/**
 * On Linux and macOS, PowerShell completes `.\fi` as `./file`, because other programs there know only slashes. This
 * does the same, if the backslashes lead to a folder that exists. A value such as `CORP\ann` stays as it is.
 */
function withForwardSlashes(word: TypedWord, env: Io['env']): TypedWord {
  if (process.platform === 'win32' || !/[^=\\]\\/.test(word.text)) return word;
  const slashed = wordAt(word.typed.replaceAll('\\', '/'), 0, env);
  return pathExists(slashed.text.slice(0, slashed.text.lastIndexOf('/') + 1)) ? slashed : word;
}

/** Reads the word that starts at `start`, with all its quoted and unquoted parts. */
function wordAt(source: string, start: number, env: Io['env']): TypedWord {
  const word: TypedWord = { typed: '', text: '', unexpanded: '', quote: '', endsInBackslash: false };
  for (let depth = 0, piece; (piece = matchAt(PIECE, source, start + word.typed.length));) {
    const [typed, single, singleEnd, double, doubleEnd] = piece;
    if (depth <= 0 && /^(?:\s|`\r?\n)/.test(typed)) break;
    word.typed += typed;
    word.quote = singleEnd === '' ? "'" : doubleEnd === '' ? '"' : '';
    depth += Number('({'.includes(typed)) - Number(')}'.includes(typed));
    // An expression in brackets stays as typed, since only running it would give its value.
    if (depth > 0) word.text += typed;
    else word.text += single?.replace(new RegExp(`[${SINGLE}](.)`, 'g'), '$1') ?? expanded(double ?? typed, env);
  }
  word.unexpanded = word.text;
  if (/^~[\\/]/.test(word.typed)) word.text = expandHome(word.text, env);
  return word;
}

/** Resolves the escapes, environment variables and `$HOME` in unquoted or double-quoted text. */
function expanded(text: string, env: Io['env']): string {
  return text.replace(SPECIAL_IN_DOUBLE, (typed, name: string | undefined, braced: string | undefined) => {
    if (!typed.startsWith('$')) return ESCAPES[typed.slice(1)] ?? typed.slice(1);
    const variable = name ?? braced;
    if (variable === undefined) return (process.platform === 'win32' && env.USERPROFILE) || expandHome('~', env);
    return Object.hasOwn(env, variable) ? (env[variable] ?? '') : typed;
  });
}

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/**
 * Returns two fields of a reply for one candidate: its kind, and the text that replaces the current word. `rest` is what
 * the candidate adds to that word. A partial candidate leaves its quote open, so that the user can type on inside it.
 */
export function pwshInsertion(
  current: Word,
  typed: string,
  { rest, partial, isAlone }: { rest: string; partial: boolean; isAlone: boolean },
): [kind: string, text: string] {
  const word = pwshWord(current, typed, rest);
  // Only a lone candidate gets a space. With spaces, PSReadLine would miss the quotes in the common start of several.
  if (!partial) return ['word', isAlone ? `${word} ` : word];
  if (!/^['"]/.test(word)) return ['partial', word];
  if (!/[\\/].$/.test(word) || !pathExists(current.text + rest)) return ['partial', word.slice(0, -1)];
  // PSReadLine keeps the cursor inside a folder's quotes, but only if the path ends in the system's own separator.
  return ['folder', process.platform === 'win32' ? word.replace(/.(?=.$)/, '\\') : word];
}

/** Whether the word, or its part after `--option=` or `KEY=`, is a path that exists. */
function pathExists(word: string): boolean {
  return [word, word.replace(/^.*=/, '')].some(process.getBuiltinModule('node:fs').existsSync);
}

/** Adds `rest` to a word. Any quotes go round the whole word, and then a `~` or a variable is replaced by its value. */
function pwshWord(current: Word, typed: string, rest: string): string {
  const afterVariable = (typed + rest).replace(/^~(?=[\\/])|^\$(?:env:\w+|home)(?=[\\/])/i, '');
  const bare = current.text === typed ? typed + rest : afterVariable;
  if (!NEEDS_QUOTES.test(bare)) return typed + rest;
  const whole = current.text + rest;
  // A string that the user opened keeps its kind of quote.
  if (typed.startsWith('"')) return `"${whole.replace(new RegExp(`[${DOUBLE}$\`]`, 'g'), '`$&')}"`;
  return `'${whole.replace(new RegExp(`[${SINGLE}]`, 'g'), '$&$&')}'`;
}

/** Escapes text for `[regex]::Unescape`. PowerShell decodes output by the console's code page, so only ASCII is safe. */
export function escapeNonAscii(text: string): string {
  return text.replace(/[\\\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
