// JSON with comments and trailing commas. Unlike `JSON.parse`, it rounds no number, drops no key and quotes no text.
import { quote } from '@spargear/core';
import { MAX_DEPTH } from './limits.js';
import { Numeral } from './numbers.js';

const FILLER = /[ \t\r\n]+|\/\/[^\n]*|\/\*[^]*?\*\//y;
const WORD = /true|false|null/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[^"\\\0-\x1f]+/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Gives `undefined` for a file without a value. A mistake is a `JsonError`.
 * With `within`, only that top-level key is ours, and keys may repeat elsewhere, as `"//"` does in a `package.json`.
 */
export function parseJson(text: string, within?: string): unknown {
  return new JsonReader(text, within).readDocument();
}

export class JsonError extends SyntaxError {}

class JsonReader {
  #offset = 0;
  /** The keys and indexes that lead to the value being read. */
  readonly #path: (string | number)[] = [];

  constructor(
    private readonly text: string,
    private readonly within: string | undefined,
  ) {}

  readDocument(): unknown {
    if (this.#peek() === undefined) return undefined;
    const value = this.#readValue();
    return this.#peek() === undefined ? value : this.#fail('expected the end of the file');
  }

  #readValue(): unknown {
    const first = this.#peek();
    if (first === '{') return this.#readObject();
    if (first === '[') return this.#readArray();
    if (first === '"') return this.#readString();
    const word = this.#take(WORD);
    if (word) return JSON.parse(word);
    const written = this.#take(NUMBER) ?? this.#fail('expected a value');
    return String(Number(written)) === written ? Number(written) : new Numeral(written);
  }

  #readObject(): unknown {
    const members = new Map<string, unknown>();
    this.#readItems('}', () => {
      if (this.#peek() !== '"') this.#fail('expected a key in double quotes');
      const start = this.#offset;
      const key = this.#readString();
      if (!this.#accept(':')) this.#fail("expected ':'");
      const value = this.#readInner(key);
      if (members.has(key) && this.#wouldLose(key, members.get(key), value)) {
        this.#fail(`the key ${quote(key)} is set a second time`, start);
      }
      members.set(key, value);
    });
    return Object.fromEntries(members);
  }

  #wouldLose(key: string, earlier: unknown, later: unknown): boolean {
    const isOurs = this.within === undefined || (this.#path[0] ?? key) === this.within;
    return isOurs && !process.getBuiltinModule('node:util').isDeepStrictEqual(earlier, later);
  }

  #readArray(): unknown {
    const items: unknown[] = [];
    this.#readItems(']', () => items.push(this.#readInner(items.length)));
    return items;
  }

  #readItems(closer: string, readItem: () => void): void {
    if (this.#path.length >= MAX_DEPTH) this.#fail(`it is nested more than ${MAX_DEPTH} levels deep`);
    this.#offset++;
    while (!this.#accept(closer)) {
      readItem();
      if (!this.#accept(',') && this.#peek() !== closer) this.#fail(`expected ',' or '${closer}'`);
    }
  }

  #readInner(step: string | number): unknown {
    this.#path.push(step);
    const value = this.#readValue();
    this.#path.pop();
    return value;
  }

  #readString(): string {
    const start = this.#offset++;
    // Piece by piece, since one pattern for the whole string runs out of stack on millions of escapes.
    while (this.#take(ESCAPE) ?? this.#take(PLAIN_TEXT));
    const next = this.text[this.#offset];
    if (next === '\\') this.#fail('a backslash must be doubled (\\\\), or in a path replaced by /,');
    if (next === undefined || next === '\n') this.#fail('expected a closing quote');
    if (next !== '"') this.#fail('a tab or other control character must be written as an escape, such as \\t,');
    return JSON.parse(this.text.slice(start, ++this.#offset)) as string;
  }

  /** The next character that is neither space nor comment. */
  #peek(): string | undefined {
    while (this.#take(FILLER));
    if (this.text.startsWith('/*', this.#offset)) this.#fail("no '*/' ends the comment");
    return this.text[this.#offset];
  }

  #accept(mark: string): boolean {
    if (this.#peek() !== mark) return false;
    this.#offset++;
    return true;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text)?.[0];
    this.#offset += found?.length ?? 0;
    return found;
  }

  #fail(reason: string, offset = this.#offset): never {
    const lines = this.text.slice(0, offset).split('\n');
    throw new JsonError(`${reason} at line ${lines.length}, column ${lines.at(-1)!.length + 1}`);
  }
}
