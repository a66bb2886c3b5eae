import { quote } from '@spargear/core';

const WORDS = new Map<string | undefined, boolean | null>([
  ['t', true],
  ['f', false],
  ['n', null],
]);
/** Making a `bigint` takes more than linear time. */
const MAX_DIGITS = 100_000;

// None of these repeats a group, which would take stack for each repeat.
const BLANKS = /\s*/y;
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const INTEGER = /-?(?:0|[1-9]\d*)/y;
const FRACTION_AND_EXPONENT = /(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Reads the tokens of JSON, and says where one is wrong. */
export class JsonScanner {
  position = 0;
  /** In JSON Lines, a value may not go on into the next line. */
  byLine = false;

  constructor(readonly text: string) {}

  /** Says whether anything follows them. */
  skipBlankLines(): boolean {
    this.#skip(BLANKS);
    return this.position < this.text.length;
  }

  /** Moves to the next token, and returns its first character. */
  peek(): string | undefined {
    for (; ; this.position++) {
      const next = this.text[this.position];
      if (next !== ' ' && next !== '\t' && (this.byLine || (next !== '\n' && next !== '\r'))) return next;
    }
  }

  accept(punctuation: string): boolean {
    const found = this.peek() === punctuation;
    if (found) this.position++;
    return found;
  }

  scalar(): string | number | bigint | boolean | null {
    const first = this.peek();
    if (first === '"') return this.string();
    const value = WORDS.get(first);
    if (value === undefined || !this.text.startsWith(String(value), this.position)) return this.#number();
    this.position += String(value).length;
    return value;
  }

  string(): string {
    const start = this.position++;
    let hasEscapes = false;
    for (this.#skip(PLAIN_TEXT); this.text[this.position] !== '"'; this.#skip(PLAIN_TEXT)) {
      if (!this.#skip(ESCAPE)) this.#refuseInString(start);
      hasEscapes = true;
    }
    const end = this.position++;
    return hasEscapes ? (JSON.parse(this.text.slice(start, end + 1)) as string) : this.text.slice(start + 1, end);
  }

  expected(what: string): never {
    const next = this.peek();
    if (next === '/') this.#invalid('JSON has no comments');
    if (next === undefined) this.#invalid(`expected ${what}, but the file ends`);
    if (next === '\n' || next === '\r') this.#invalid(`expected ${what}, but the line ends`);
    const afterComma = (next === ']' || next === '}') && this.text.slice(0, this.position).trimEnd().endsWith(',');
    if (afterComma) this.#invalid(`remove the comma before ${quote(next)}`);
    return this.#invalid(`expected ${what}, not ${quote(String.fromCodePoint(this.text.codePointAt(this.position)!))}`);
  }

  /** For valid JSON that could not be kept as it is written. */
  refuse(reason: string, position: number): never {
    const { line, column } = this.#placeOf(position);
    throw new Error(`line ${line}, column ${column}: ${reason}`);
  }

  #number(): number | bigint {
    const start = this.position;
    if (!this.#skip(INTEGER)) this.expected('a value');
    const isInteger = !this.#skip(FRACTION_AND_EXPONENT);
    const digits = this.text.slice(start, this.position);
    const value = Number(digits);
    if (isInteger && Number.isSafeInteger(value)) return value;
    if (isInteger && digits.length <= MAX_DIGITS) return BigInt(digits);
    if (isInteger) this.refuse(`an integer has more than ${MAX_DIGITS} digits; put it in quotes`, start);
    if (!Number.isFinite(value)) this.refuse('a number is too large for a float; put it in quotes', start);
    if (value === 0 && /^[-0.]*[1-9]/.test(digits)) {
      this.refuse('a number is too small for a float; put it in quotes', start);
    }
    return value;
  }

  #refuseInString(start: number): never {
    const next = this.text[this.position];
    if (next === '\\') this.#invalid('a backslash starts an escape; write \\\\ for each backslash, or / in a path');
    if (next !== undefined && next !== '\n' && next !== '\r') this.#invalid(`${quote(next)} has to be escaped`);
    const escaped = this.text.slice(start, this.position).includes('\\"');
    return this.#invalid(`a string is not closed${escaped ? '; write \\\\ for a backslash at its end' : ''}`, start);
  }

  #invalid(reason: string, position = this.position): never {
    const { line, column } = this.#placeOf(position);
    const subject = this.byLine ? `line ${line} is not valid JSON:` : `not valid JSON: line ${line},`;
    throw new Error(`${subject} column ${column}: ${reason}`);
  }

  /** Says whether the pattern took anything. */
  #skip(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = this.position);
    if (pattern.test(this.text)) this.position = pattern.lastIndex;
    return this.position > start;
  }

  #placeOf(position: number): { line: number; column: number } {
    const { text } = this;
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < position; index++) {
      if (text[index] !== '\n' && (text[index] !== '\r' || text[index + 1] === '\n')) continue;
      line++;
      lineStart = index + 1;
    }
    return { line, column: position - lineStart + 1 };
  }
}
