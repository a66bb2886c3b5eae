// The type `'literal'`: a JSON5 value if the text is one, and otherwise the text itself.
import libraries from '../libraries.cjs';
import { MESSAGES } from '../messages.js';
import { type NoOptions, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { exactNumber, type JsonValue, parseExactly, stringifyExactly } from './exact.js';

/** Text that cannot be mistaken for a JSON5 value, so that `format` can write it without quotes. */
const PLAIN_TEXT = /^(?!true|false|null|NaN|Infinity)[a-z]/i;

const WITH_EXPONENT = /^\s*[+-]?[\d.]+e[+-]?\d+\s*$/i;
const NUMBER = /^[+-]?\.?\d/;
const PUNCTUATION = /^[{}[\]:,]$/;

function parseLiteral(text: string): JsonValue {
  // `1234e567` is too large for a number, and is most likely a short Git hash.
  if (WITH_EXPONENT.test(text) && !Number.isFinite(Number(text))) return text;
  // The library is loaded outside the `try`, so that a failure to load it does not turn every value into text.
  const parse = libraries.json5Parser();
  try {
    parse(text);
  } catch {
    return text;
  }
  return parseJson5Exactly(text, parse);
}

/**
 * A type that reads a JSON5 value, such as `3`, `true` or `[1, 2]`, and gives any other text as a string.
 * Nothing is evaluated.
 * @example
 * ```ts
 * parser.addDict('--set', { type: literalSpec() }); // --set retries=3 tags=[1,2] name=web
 * ```
 */
export function literalSpec(options: NoOptions = {}): NamedSpec<JsonValue, readonly ['literal']> {
  validateOptions('literalSpec', options, {});
  return {
    name: MESSAGES.literalType,
    names: ['literal'],
    metavar: 'VALUE',
    help: MESSAGES.literalHelp,
    fromString: parseLiteral,
    format: (value) => (typeof value === 'string' && PLAIN_TEXT.test(value) ? value : stringifyExactly(value)),
  };
}

/**
 * Parses valid JSON5 without rounding numbers or dropping keys, both of which the library's `parse` does. The text is
 * rewritten as JSON for `parseExactly`, and the library reads only its single strings and words.
 */
function parseJson5Exactly(text: string, parse: (text: string) => JsonValue): JsonValue {
  const tokens = [...tokensOf(text)];
  // JSON cannot express every JSON5 scalar, so each is replaced by its token's index, and looked up again below.
  const json = tokens.map((token, index) => {
    if (PUNCTUATION.test(token)) return token;
    return tokens[index + 1] === ':' ? JSON.stringify(parse(/^["']/.test(token) ? token : `"${token}"`)) : index;
  });
  return parseExactly(json.join(''), (index) => {
    const token = tokens[Number(index)]!;
    return NUMBER.test(token) ? exactNumber(token) : parse(token);
  });
}

/** Splits JSON5 into punctuation, strings and bare words. Comments are left out. */
function* tokensOf(text: string): Generator<string> {
  const next = /\/\/.*|\/\*[^]*?\*\/|[{}[\]:,"']|[^\s{}[\]:"',/]+/g;
  for (let match; (match = next.exec(text));) {
    const [start] = match;
    if (start === '"' || start === "'") next.lastIndex = endOfString(text, match.index);
    if (!start.startsWith('/')) yield text.slice(match.index, next.lastIndex);
  }
}

/** The index after a string's closing quote. A regular expression would overflow the stack on millions of escapes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== text[start]) index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}
