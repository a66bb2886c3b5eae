// JSON and JSON Lines. `JSON.parse` would round large integers, keep only the last of two equal keys, name no line, and
// abort the process when memory runs out. It is left the escapes in strings.
import { quote } from '@spargear/core';
import { JsonScanner } from './json-scanner.js';
import { checkMemory } from './memory.js';

/** An array or an object that has not been closed yet. `key` is the one whose value comes next. */
type Open = { readonly items: unknown[] } | { readonly fields: Record<string, unknown>; key: string };

const MAX_DEPTH = 100_000;
const VALUES_BETWEEN_CHECKS = 2 ** 16;

/** Without a `format`, a value on one line with more lines after it starts JSON Lines. */
export function parseJson(text: string, format: 'json' | 'jsonl' | undefined): unknown {
  const scanner = new JsonScanner(text);
  const reader = new ValueReader(scanner);
  if (format === 'jsonl') return readLines(scanner, reader, []);
  if (!scanner.skipBlankLines()) throw new Error('it is empty');
  const start = scanner.position;
  const value = reader.read();
  const end = scanner.position;
  if (!scanner.skipBlankLines()) return value;
  const hasLineEnd = (from: number, to: number): boolean => /[\r\n]/.test(text.slice(from, to));
  if (format || hasLineEnd(start, end) || !hasLineEnd(end, scanner.position)) scanner.expected('the end of the file');
  return readLines(scanner, reader, [value]);
}

/** One value for each line that is not blank. */
function readLines(scanner: JsonScanner, reader: ValueReader, values: unknown[]): unknown[] {
  scanner.byLine = true;
  while (scanner.skipBlankLines()) {
    values.push(reader.read());
    if (!['\n', '\r', undefined].includes(scanner.peek())) scanner.expected('the end of the line');
  }
  return values;
}

class ValueReader {
  #count = 0;

  constructor(readonly scanner: JsonScanner) {}

  /** Keeps a stack of its own, since deep nesting would overflow the real one. */
  read(): unknown {
    const { scanner } = this;
    const stack: Open[] = [];
    for (;;) {
      if (++this.#count % VALUES_BETWEEN_CHECKS === 0) checkMemory();
      if (stack.length > MAX_DEPTH) scanner.refuse(`it is nested more than ${MAX_DEPTH} deep`, scanner.position);
      let value: unknown;
      if (scanner.accept('[')) {
        if (scanner.accept(']')) value = [];
        else stack.push({ items: [] });
      } else if (scanner.accept('{')) {
        const fields = {};
        if (scanner.accept('}')) value = fields;
        else stack.push({ fields, key: this.#readKey(fields) });
      } else value = scanner.scalar();

      // A finished value may finish those around it too.
      while (value !== undefined) {
        const open = stack.at(-1);
        if (!open) return value;
        value = this.#add(open, value);
        if (value !== undefined) stack.pop();
      }
    }
  }

  /** Returns the array or the object, if this was the last value in it. */
  #add(open: Open, value: unknown): unknown {
    const { scanner } = this;
    if ('items' in open) {
      open.items.push(value);
      if (scanner.accept(',')) return undefined;
      // The copy has none of the room that a growing array keeps in reserve.
      return scanner.accept(']') ? open.items.slice() : scanner.expected("',' or ']'");
    }
    const { fields, key } = open;
    if (key !== '__proto__') fields[key] = value;
    else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
    if (!scanner.accept(',')) return scanner.accept('}') ? fields : scanner.expected("',' or '}'");
    open.key = this.#readKey(fields);
    return undefined;
  }

  #readKey(fields: object): string {
    const { scanner } = this;
    if (scanner.peek() !== '"') scanner.expected('a key in double quotes');
    const start = scanner.position;
    const key = scanner.string();
    if (Object.hasOwn(fields, key)) scanner.refuse(`the key ${quote(key)} is a duplicate; remove one of them`, start);
    if (!scanner.accept(':')) scanner.expected("':'");
    return key;
  }
}
