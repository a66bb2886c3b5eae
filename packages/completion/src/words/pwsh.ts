// Reads and writes PowerShell's words. Its escape is the backtick, and it takes typographic quotes for plain ones.
import { expandHome, type Io } from '@spargear/core';
import type { Line, Word } from './posix.js';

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

// Beside what is not plainly a letter: a script takes `--` and `-name:` for itself, `-a.b` is cut in two, and a word
// that reads as a number, such as `1kb`, reaches a script as that number.
const NEEDS_QUOTES =
  /[^\p{L}\p{M}\p{N}\p{So}_%+./:=@\\-]|^@|^--%?$|^-[^-].*[.:]|^(?!\d{1,15}$)[+-]?(?:0[xb][\da-f]+|\.?\d[\d.]*(?:e[+-]?\d+)?)[dlnsuy]{0,2}(?:[kmgtp]b)?$/iu;

/** PowerShell has already found the command. */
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
    const { typed, ...current } = wordAt(source, at, env);
    at += typed.length;
    if (at === source.length) return { words: words.slice(1), current, isRedirected, typed };
    if (!isRedirected) words.push(current.text);
    isRedirected = false;
  }
}

function wordAt(source: string, start: number, env: Io['env']): Word & { typed: string } {
  const word: Word & { typed: string } = { typed: '', text: '', unexpanded: '', quote: '', endsInBackslash: false };
  for (let depth = 0, piece; (piece = matchAt(PIECE, source, start + word.typed.length));) {
    const [typed, single, singleEnd, double, doubleEnd] = piece;
    if (depth <= 0 && /^(?:\s|`\r?\n)/.test(typed)) break;
    word.typed += typed;
    word.quote = singleEnd === '' ? "'" : doubleEnd === '' ? '"' : '';
    depth += Number('({'.includes(typed)) - Number(')}'.includes(typed));
    // What an expression would give cannot be known without running it.
    if (depth > 0) word.text += typed;
    else word.text += single?.replace(new RegExp(`[${SINGLE}](.)`, 'g'), '$1') ?? expanded(double ?? typed, env);
  }
  word.unexpanded = word.text;
  if (/^~[\\/]/.test(word.typed)) word.text = expandHome(word.text, env);
  return word;
}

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

/** The kind of a reply's line, and the text to insert. A closing quote ends a word, so more has to go before it. */
export function pwshInsertion(
  current: Word,
  typed: string,
  { rest, partial, isAlone }: { rest: string; partial: boolean; isAlone: boolean },
): [kind: string, text: string] {
  const word = pwshWord(current, typed, rest);
  // Among several, a space would hide the quotes from PSReadLine as it looks for their common start.
  if (!partial) return ['word', isAlone ? `${word} ` : word];
  if (!/^['"]/.test(word)) return ['partial', word];
  if (!/[\\/].$/.test(word) || !isFolder(current.text + rest)) return ['partial', word.slice(0, -1)];
  // PSReadLine knows a folder only by the system's own separator.
  return ['folder', process.platform === 'win32' ? word.replace(/.(?=.$)/, '\\') : word];
}

/** Also after `--option=` or `KEY=`. */
function isFolder(word: string): boolean {
  return [word, word.replace(/^.*=/, '')].some(process.getBuiltinModule('node:fs').existsSync);
}

/** The word with `rest` added. Quotes go round all of it, and a `~` or a variable stays only where none are needed. */
function pwshWord(current: Word, typed: string, rest: string): string {
  const afterVariable = (typed + rest).replace(/^~(?=[\\/])|^\$(?:env:\w+|home)(?=[\\/])/i, '');
  const bare = current.text === typed ? typed + rest : afterVariable;
  if (!NEEDS_QUOTES.test(bare)) return typed + rest;
  const whole = current.text + rest;
  // A string that the user opened keeps its kind of quote.
  if (typed.startsWith('"')) return `"${whole.replace(new RegExp(`[${DOUBLE}$\`]`, 'g'), '`$&')}"`;
  return `'${whole.replace(new RegExp(`[${SINGLE}]`, 'g'), '$&$&')}'`;
}

/** As `[regex]::Unescape` reads it. PowerShell decodes a program's output by the console's code page. */
export function escapeNonAscii(text: string): string {
  return text.replace(/[\\\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
