// Splits a line of bash, zsh or fish into words as the shell will, without running any of it.
import type { Io } from '@spargear/core';
import type { Shell } from '../shells.js';
import type { Line, Word } from './word.js';

const BLANK = /(?:[ \t]|\\\n)+/y;
const REDIRECTION = /(?:\d*|&)(?:<<<|<<-?|<>|[<>]&|>>?[|?]?|<)(?!\()/y;
const END_OF_COMMAND = /[;|&\n]/y;
const END_OF_WORD = /[ \t\n;|&<>]/;
const VARIABLE = /\$(?:(\w+)|\{(\w+)\})/y;
/** The assignments and keywords that may stand before a program's name. */
const BEFORE_PROGRAM = /^(?:\w+=.*|and|or|not|!|if|else|while|begin|time|command|exec)$/s;

/** Parses the last command in `source`, which ends at the cursor. */
export function parsePosixLine(source: string, env: Io['env'], shell: Shell): Line {
  const lexer = new Lexer(source, shell, env);
  let words: string[] = [];
  let isRedirected = false;
  for (;;) {
    lexer.take(BLANK);
    if (lexer.take(REDIRECTION)) {
      isRedirected = true;
    } else if (lexer.take(END_OF_COMMAND)) {
      words = [];
      isRedirected = false;
    } else {
      const current = lexer.word();
      if (lexer.atEnd) return { words, current, isRedirected };
      if (!isRedirected && (words.length > 0 || !BEFORE_PROGRAM.test(current.text))) words.push(current.text);
      isRedirected = false;
    }
  }
}

/** A position in the line, and the methods that read on from it. */
class Lexer {
  #at = 0;

  constructor(
    readonly source: string,
    readonly shell: Shell,
    readonly env: Io['env'],
  ) {}

  get atEnd(): boolean {
    return this.#at >= this.source.length;
  }

  /** Consumes the text that a sticky `pattern` matches at the current position, if it does. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.source);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  /** Consumes one word, with all its quoted and unquoted parts. */
  word(): Word {
    const word: Word = { text: '', unexpanded: '', quote: '', endsInBackslash: false };
    const add = (typed: string, expanded = typed): void => {
      word.unexpanded += typed;
      word.text += expanded;
    };
    if (this.take(/~(?=[/\s])/y)) add('~', this.env.HOME);
    while (!this.atEnd) {
      const character = this.source[this.#at]!;
      const variable = word.quote === "'" ? null : this.take(VARIABLE);
      if (variable) {
        add(variable[0], this.#valueOf(variable[1] ?? variable[2]!));
      } else if (this.#startsSubstitution(word.quote)) {
        add(this.#substitution());
      } else if (character === '\\' && this.#escapes(this.source[this.#at + 1], word.quote)) {
        const escaped = this.take(/\\(.?)/sy)![1]!;
        word.endsInBackslash = escaped === '';
        if (escaped !== '\n') add(escaped);
      } else if (word.quote ? character === word.quote : character === "'" || character === '"') {
        word.quote = word.quote ? '' : (character as Word['quote']);
        this.#at++;
      } else if (!word.quote && END_OF_WORD.test(character)) {
        break;
      } else {
        add(this.source[this.#at++]!);
      }
    }
    return word;
  }

  #valueOf(name: string): string | undefined {
    return Object.hasOwn(this.env, name) ? this.env[name] : undefined;
  }

  /** Whether a backslash before `next` is an escape. Between quotes, it escapes only a few characters. */
  #escapes(next: string | undefined, quote: Word['quote']): boolean {
    const inFish = this.shell === 'fish';
    const special = quote === '"' ? (inFish ? '"\\$\n' : '"\\$\n`') : inFish ? "'\\" : undefined;
    return !quote || (special?.includes(next ?? '') ?? false);
  }

  #startsSubstitution(quote: Word['quote']): boolean {
    const next = this.source.slice(this.#at, this.#at + 2);
    if (quote === "'") return false;
    return next === '$(' || (next[0] === '`' && this.shell !== 'fish') || (!quote && /^[<>]?\(/.test(next));
  }

  /** Consumes a `$(…)`, `<(…)` or backtick substitution. It stays as typed, since only running it would give its value. */
  #substitution(): string {
    const start = this.#at;
    if (!this.take(/`[^`]*`?/y)) {
      this.take(/[$<>]?\(/y);
      for (let depth = 1; depth > 0 && !this.atEnd;) {
        const piece = this.take(/'[^']*'|"(?:\\.|[^"\\])*"|\\.|./sy)![0];
        depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
      }
    }
    return this.source.slice(start, this.#at);
  }
}
