// The tokens of JSON.
import { JsonError, type JsonFault } from './error.js';
import type { JsonRules } from './rules.js';

const WORDS = new Map<string | undefined, boolean | null>([
  ['t', true],
  ['f', false],
  ['n', null],
]);

// None of these repeats a group, which would take stack for each repeat.
const BLANKS = /\s*/y;
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;

export class Scanner {
  constructor(
    private readonly text: string,
    public offset: number,
    private readonly rules: JsonRules,
    /** In JSON Lines, a value may not go on into the next line. */
    private readonly byLine: boolean,
  ) {}

  /** Says whether anything follows them. */
  skipBlankLines(): boolean {
    this.#skip(BLANKS);
    return this.offset < this.text.length;
  }

  /** Moves to the next token, and returns its first character. */
  peek(): string | undefined {
    const { text, rules } = this;
    for (;;) {
      const next = text[this.offset];
      if (next === ' ' || next === '\t' || ((next === '\n' || next === '\r') && !this.byLine)) this.offset++;
      else if (next !== '/' || !rules.relaxed || !this.#skipComment()) return next;
    }
  }

  accept(punctuation: string): boolean {
    const found = this.peek() === punctuation;
    if (found) this.offset++;
    return found;
  }

  scalar(): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    const [start, word] = [this.offset, WORDS.get(first)];
    if (word !== undefined && this.text.startsWith(String(word), start)) {
      this.offset += String(word).length;
      return word;
    }
    if (!this.#skip(NUMBER)) this.expected('a value');
    return this.rules.number(this.text.slice(start, this.offset), start);
  }

  string(): string {
    const { text } = this;
    const start = this.offset++;
    let hasEscapes = false;
    for (this.#skip(PLAIN_TEXT); text[this.offset] !== '"'; this.#skip(PLAIN_TEXT)) {
      if (!this.#skip(ESCAPE)) throw new JsonError(faultInString(text[this.offset], start), this.offset);
      hasEscapes = true;
    }
    const end = this.offset++;
    return hasEscapes ? (JSON.parse(text.slice(start, end + 1)) as string) : text.slice(start + 1, end);
  }

  expected(expected: string): never {
    throw new JsonError({ kind: 'unexpected', expected }, this.offset);
  }

  #skipComment(): boolean {
    if (this.#skip(COMMENT)) return true;
    if (this.text[this.offset + 1] === '*') throw new JsonError({ kind: 'unclosed-comment' }, this.offset);
    return false;
  }

  /** Says whether the pattern took anything. */
  #skip(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = this.offset);
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.offset > start;
  }
}

function faultInString(next: string | undefined, start: number): JsonFault {
  if (next === undefined || next === '\n' || next === '\r') return { kind: 'unclosed-string', start };
  return { kind: next === '\\' ? 'bad-escape' : 'control-character' };
}
