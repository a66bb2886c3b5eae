// `JSON.parse` rounds large integers, keeps only the last of two equal keys, quotes the text in its errors, and aborts
// the process when memory runs out. It is left the escapes in strings.
import { JsonError } from './error.js';
import type { JsonRules } from './rules.js';
import { Scanner } from './scanner.js';

/**
 * The value of a whole text, or `undefined` if it has none. A mistake is a `JsonError`.
 * @example parseJson('[9007199254740993]', { number: BigInt, maxDepth: 100 })
 */
export function parseJson(text: string, rules: JsonRules): unknown {
  const scanner = new Scanner(text, 0, rules, false);
  if (scanner.peek() === undefined) return undefined;
  const value = new Reader(scanner, rules).read();
  return scanner.peek() === undefined ? value : scanner.expected('the end of the file');
}

/** The first value from `offset` on, and the offset just after it. */
export function readJsonAt(text: string, offset: number, rules: JsonRules): { value: unknown; end: number } {
  const scanner = new Scanner(text, offset, rules, false);
  return { value: new Reader(scanner, rules).read(), end: scanner.offset };
}

/** JSON Lines: one value for each line that is not blank. */
export function parseJsonLines(text: string, rules: JsonRules): unknown[] {
  const scanner = new Scanner(text, 0, rules, true);
  const [reader, values] = [new Reader(scanner, rules), new Items()];
  while (scanner.skipBlankLines()) {
    values.push(reader.read());
    if (!['\n', '\r', undefined].includes(scanner.peek())) scanner.expected('the end of the line');
  }
  return values.toArray(rules);
}

interface OpenObject {
  readonly fields: Record<string, unknown>;
  size: number;
  /** The one whose value comes next. */
  key: string;
  keyOffset: number;
}

const VALUES_BETWEEN_CHECKS = 2 ** 16;
/** What V8 may take in one step, for each field of an object that grows. */
const BYTES_PER_FIELD = 100;

class Reader {
  /** A stack of its own, since deep nesting would overflow the real one. */
  readonly #open: (Items | OpenObject)[] = [];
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
      // A finished value may finish those around it too.
      for (;;) {
        const open = stack.at(-1);
        if (!open) return value;
        value = open instanceof Items ? this.#addItem(open, value) : this.#addField(open, value);
        if (value === undefined) break;
        stack.pop();
      }
    }
  }

  /** Reads a value that has none inside it, or else opens an array or an object. */
  #start(): unknown {
    const { scanner } = this;
    const first = scanner.peek();
    if (first !== '[' && first !== '{') return scanner.scalar();
    if (this.#open.length >= this.rules.maxDepth) throw new JsonError({ kind: 'too-deep' }, scanner.offset);
    scanner.offset++;
    if (scanner.accept(first === '[' ? ']' : '}')) return first === '[' ? [] : {};
    if (first === '[') this.#open.push(new Items());
    else this.#open.push(this.#readKey({ fields: {}, size: 0, key: '', keyOffset: 0 }));
    return undefined;
  }

  /** Returns the array, if this was its last item. */
  #addItem(items: Items, value: unknown): unknown {
    items.push(value);
    return this.#closes(']') ? items.toArray(this.rules) : undefined;
  }

  /** Returns the object, if this was its last field. */
  #addField(open: OpenObject, value: unknown): unknown {
    const { fields, key } = open;
    const { rules } = this;
    if (rules.mayRepeat && Object.hasOwn(fields, key)) {
      const path = this.#open.map((outer) => (outer instanceof Items ? outer.length : outer.key));
      if (!rules.mayRepeat(path, fields[key], value)) refuseKey(open);
    }
    if (key !== '__proto__') fields[key] = value;
    else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
    open.size++;
    if (this.#closes('}')) return fields;
    this.#readKey(open);
    return undefined;
  }

  /** Reads what follows a member. */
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
    if (!this.rules.mayRepeat && Object.hasOwn(open.fields, open.key)) refuseKey(open);
    return scanner.accept(':') ? open : scanner.expected("':'");
  }

  #checkMemory(): void {
    const fields = this.#open.reduce((most, open) => (open instanceof Items ? most : Math.max(most, open.size)), 0);
    this.rules.checkMemory?.(fields * BYTES_PER_FIELD);
  }
}

function refuseKey({ key, keyOffset }: OpenObject): never {
  throw new JsonError({ kind: 'repeated-key', key }, keyOffset);
}


const BATCH = 2 ** 16;
/** What V8 takes for each item of an array, and for a number that stands beside other values. */
const BYTES = { item: 8, boxed: 16 };

/** An array in the making. A long one is kept in batches, since growing it would take several times its size at once. */
class Items {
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

  /** The copy has none of the room that a growing array keeps in reserve. */
  toArray({ checkMemory }: JsonRules): unknown[] {
    if (!this.#full) return this.#batch.slice();
    const boxed = this.#numbers < this.length ? this.#numbers : 0;
    checkMemory?.(this.length * BYTES.item + boxed * BYTES.boxed);
    return ([] as unknown[]).concat(...this.#full, this.#batch);
  }
}
