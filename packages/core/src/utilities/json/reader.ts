// A JSON parser for files that users write. `JSON.parse` rounds large integers, keeps only the last of two equal keys,
// quotes the text in its errors, and aborts the process when memory runs out.
import { JsonError } from './error.js';
import type { JsonRules } from './rules.js';
import { Scanner } from './scanner.js';

/**
 * Parses a JSON text, or returns `undefined` if it is blank. Invalid JSON throws a `JsonError`.
 * @example
 * ```ts
 * parseJson('[9007199254740993]', { number: (digits) => BigInt(digits), maxDepth: 100 });
 * ```
 */
export function parseJson(text: string, rules: JsonRules): unknown {
  const scanner = new Scanner(text, 0, rules, false);
  if (scanner.peek() === undefined) return undefined;
  const value = new Reader(scanner, rules).read();
  return scanner.peek() === undefined ? value : scanner.expected('the end of the file');
}

/** Parses the one value that starts at or after `offset`, and returns it with the offset just past its end. */
export function readJsonAt(text: string, offset: number, rules: JsonRules): { value: unknown; end: number } {
  const scanner = new Scanner(text, offset, rules, false);
  return { value: new Reader(scanner, rules).read(), end: scanner.offset };
}

/** Parses JSON Lines into an array, with a value for each line that is not blank. Invalid JSON throws a `JsonError`. */
export function parseJsonLines(text: string, rules: JsonRules): unknown[] {
  const scanner = new Scanner(text, 0, rules, true);
  const [reader, values] = [new Reader(scanner, rules), new ArrayBuilder()];
  while (scanner.skipBlankLines()) {
    values.push(reader.read());
    if (!['\n', '\r', undefined].includes(scanner.peek())) scanner.expected('the end of the line');
  }
  return values.toArray(rules);
}

/** An object whose closing brace has not been read yet. */
interface OpenObject {
  readonly fields: Record<string, unknown>;
  size: number;
  /** The key whose value comes next. */
  key: string;
  keyOffset: number;
}

const VALUES_BETWEEN_CHECKS = 2 ** 16;
/** What V8 may allocate at once, for each field, when it enlarges an object. */
const BYTES_PER_FIELD = 100;

/** Builds values from the scanner's tokens. */
class Reader {
  /** The unfinished arrays and objects, outermost first. Recursion would overflow the call stack on deep nesting. */
  readonly #open: (ArrayBuilder | OpenObject)[] = [];
  #count = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly rules: JsonRules,
  ) {}

  read(): unknown {
    const stack = this.#open;
    for (;;) {
      if (++this.#count % VALUES_BETWEEN_CHECKS === 0) this.#checkMemory();
      const depth = stack.length;
      let value = this.#start();
      if (stack.length > depth) continue;
      // Add the value to the array or object around it. If that closes, add it to the next one out, and so on.
      for (;;) {
        const open = stack.at(-1);
        if (!open) return value;
        value = open instanceof ArrayBuilder ? this.#addItem(open, value) : this.#addField(open, value);
        if (value === undefined) break;
        stack.pop();
      }
    }
  }

  /** Reads a scalar or an empty array or object. For any other value, pushes it on `#open` and returns `undefined`. */
  #start(): unknown {
    const { scanner } = this;
    const first = scanner.peek();
    if (first !== '[' && first !== '{') return scanner.scalar();
    if (this.#open.length >= this.rules.maxDepth) throw new JsonError({ kind: 'too-deep' }, scanner.offset);
    scanner.offset++;
    if (scanner.accept(first === '[' ? ']' : '}')) return first === '[' ? [] : {};
    if (first === '[') this.#open.push(new ArrayBuilder());
    else this.#open.push(this.#readKey({ fields: {}, size: 0, key: '', keyOffset: 0 }));
    return undefined;
  }

  /** Adds an item, and returns the finished array if it was the last. */
  #addItem(items: ArrayBuilder, value: unknown): unknown {
    items.push(value);
    return this.#closes(']') ? items.toArray(this.rules) : undefined;
  }

  /** Adds a field, and returns the finished object if it was the last. */
  #addField(open: OpenObject, value: unknown): unknown {
    const { fields, key } = open;
    const { rules } = this;
    if (rules.mayRepeat && Object.hasOwn(fields, key)) {
      const path = this.#open.map((outer) => (outer instanceof ArrayBuilder ? outer.length : outer.key));
      if (!rules.mayRepeat(path, fields[key], value)) throwRepeatedKey(open);
    }
    if (key !== '__proto__') fields[key] = value;
    else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
    open.size++;
    if (this.#closes('}')) return fields;
    this.#readKey(open);
    return undefined;
  }

  /** Reads the comma or the closing bracket after a member, and returns whether the array or object has ended. */
  #closes(closer: string): boolean {
    const { scanner } = this;
    if (scanner.accept(',')) return !!this.rules.relaxed && scanner.accept(closer);
    return scanner.accept(closer) || scanner.expected(`',' or '${closer}'`);
  }

  #readKey(open: OpenObject): OpenObject {
    const { scanner } = this;
    if (scanner.peek() !== '"') scanner.expected('a key in double quotes');
    open.keyOffset = scanner.offset;
    open.key = scanner.string();
    if (!this.rules.mayRepeat && Object.hasOwn(open.fields, open.key)) throwRepeatedKey(open);
    return scanner.accept(':') ? open : scanner.expected("':'");
  }

  #checkMemory(): void {
    const fields = this.#open.reduce(
      (most, open) => (open instanceof ArrayBuilder ? most : Math.max(most, open.size)),
      0,
    );
    this.rules.checkMemory?.(fields * BYTES_PER_FIELD);
  }
}

function throwRepeatedKey({ key, keyOffset }: OpenObject): never {
  throw new JsonError({ kind: 'repeated-key', key }, keyOffset);
}

const BATCH = 2 ** 16;
/** What V8 allocates for each item of an array, and for each number in an array that also has other values. */
const BYTES = { item: 8, boxed: 16 };

/**
 * Collects an array's items. A long one is kept in batches, since growing it would need several times its size at once.
 */
class ArrayBuilder {
  length = 0;
  #numbers = 0;
  #full: unknown[][] | undefined;
  #batch: unknown[] = [];

  push(value: unknown): void {
    this.length++;
    if (typeof value === 'number') this.#numbers++;
    if (this.#batch.push(value) < BATCH) return;
    (this.#full ??= []).push(this.#batch.slice());
    this.#batch = [];
  }

  /** Returns a copy, which has none of the spare capacity that a growing array keeps. */
  toArray({ checkMemory }: JsonRules): unknown[] {
    if (!this.#full) return this.#batch.slice();
    const boxed = this.#numbers < this.length ? this.#numbers : 0;
    checkMemory?.(this.length * BYTES.item + boxed * BYTES.boxed);
    return ([] as unknown[]).concat(...this.#full, this.#batch);
  }
}
