// JSON and JSON5 without the loss of digits: an integer too large for a number becomes a bigint.

/** What `json` and `literal` give. A `bigint` is an integer that a `number` could not hold exactly. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

type Parse = (text: string, reviver?: (key: string, value: unknown) => unknown) => JsonValue;

/** A string, a comment or a bare word, in text that is known to be valid. */
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|\/\/.*|\/\*[^]*?\*\/|[^\s{}[\]:,"'/]+/g;
const NUMBER = /^[+-]?\.?\d/;
const INTEGER = /^(?:\d+|0x[\da-f]+)$/i;

function exactNumber(token: string): number | bigint {
  const digits = token.replace(/^[+-]/, '');
  const nearest = Number(digits);
  const size = INTEGER.test(digits) && !Number.isSafeInteger(nearest) ? BigInt(digits) : nearest;
  if (size === Infinity) throw new RangeError(`${token} is too large for a number`);
  return token.startsWith('-') ? -size : size;
}

export function parseExactly(text: string, parse: Parse): JsonValue {
  const value = parse(text);
  // A reviver sees a number only after it has been rounded, so each is swapped for its index in this table.
  const numbers: (number | bigint)[] = [];
  const indexed = text.replace(TOKEN, (token) =>
    NUMBER.test(token) ? `${numbers.push(exactNumber(token)) - 1}` : token,
  );
  if (numbers.every((number) => typeof number === 'number')) return value;
  return parse(indexed, (_, item) => (Number.isInteger(item) ? numbers[item as number] : item));
}

/** `JSON.stringify`, which also writes a bigint. */
export function stringifyExactly(value: JsonValue): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExactly).join(',')}]`;
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${stringifyExactly(item)}`);
  return `{${members.join(',')}}`;
}
