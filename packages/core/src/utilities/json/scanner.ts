// Reads the tokens of JSON: punctuation, strings, numbers, `true`, `false` and `null`.
import { JsonError, type JsonFault } from './error.js';
import type { JsonRules } from './rules.js';

/** `true`, `false` and `null`, by their first letter. */
const LITERALS = new Map<string | undefined, boolean | null>([
  ['t', true],
  ['f', false],
  ['n', null],
]);

// No pattern repeats a group, since each repeat would use stack, and a long token could overflow it.
const BLANKS = /\s*/y;
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;

/** A position in a JSON text. Its methods read a token and move past it, or throw a `JsonError`. */
export class Scanner {
  constructor(
    private readonly text: string,
    public offset: number,
    private readonly rules: JsonRules,
    /** True for JSON Lines, where a line end is not whitespace, because a value must fit on one line. */
    private readonly byLine: boolean,
  ) {}

  /** Skips blank lines, and returns whether any text follows them. */
  skipBlankLines(): boolean {
    this.#skip(BLANKS);
    return this.offset < this.text.length;
  }

  /** Skips whitespace and comments, and returns the first character of the next token without consuming it. */
  peek(): string | undefined {
    const { text, rules } = this;
    for (;;) {
      const next = text[this.offset];
      if (next === ' ' || next === '\t' || ((next === '\n' || next === '\r') && !this.byLine)) this.offset++;
      else if (next !== '/' || !rules.relaxed || !this.#skipComment()) return next;
    }
  }

  /** Consumes the next token if it is this punctuation, and returns whether it was. */
  accept(punctuation: string): boolean {
    const found = this.peek() === punctuation;
    if (found) this.offset++;
    return found;
  }

  scalar(): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    const [start, literal] = [this.offset, LITERALS.get(first)];
    if (literal !== undefined && this.text.startsWith(String(literal), start)) {
      this.offset += String(literal).length;
      return literal;
    }
    if (!this.#skip(NUMBER)) this.expected('a value');
    return this.rules.number(this.text.slice(start, this.offset), start);
  }

  string(): string {
    const { text } = this;
    const start = this.offset++;
    let hasEscapes = false;
    for (this.#skip(PLAIN_TEXT); text[this.offset] !== '"'; this.#skip(PLAIN_TEXT)) {
      if (!this.#skip(ESCAPE)) throw new JsonError(describeBadString(text[this.offset], start), this.offset);
      hasEscapes = true;
    }
    const end = this.offset++;
    return hasEscapes ? (JSON.parse(text.slice(start, end + 1)) as string) : text.slice(start + 1, end);
  }

  /** Throws the error that something else was expected here. */
  expected(expected: string): never {
    throw new JsonError({ kind: 'unexpected', expected }, this.offset);
  }

  #skipComment(): boolean {
    if (this.#skip(COMMENT)) return true;
    if (this.text[this.offset + 1] === '*') throw new JsonError({ kind: 'unclosed-comment' }, this.offset);
    return false;
  }

  /** Consumes what the pattern matches here, and returns whether that was anything. */
  #skip(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = this.offset);
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.offset > start;
  }
}

function describeBadString(next: string | undefined, start: number): JsonFault {
  if (next === undefined || next === '\n' || next === '\r') return { kind: 'unclosed-string', start };
  return { kind: next === '\\' ? 'bad-escape' : 'control-character' };
}
