// JSON5 without loss. Its library says what is valid and what a string means, and the rest is read as JSON.
import { exactValue, type JsonValue } from './exact.js';
import { exactNumber } from './exact-number.js';

const NUMBER = /^[+-]?\.?\d/;
const PUNCTUATION = /^[{}[\]:,]$/;

/** The value of a text that `parse` has accepted. */
export function exactJson5(text: string, parse: (text: string) => JsonValue): JsonValue {
  const tokens = [...tokensOf(text)];
  // JSON cannot spell every scalar of JSON5, so each is replaced by the index of its token.
  const json = tokens.map((token, index) => {
    if (PUNCTUATION.test(token)) return token;
    return tokens[index + 1] === ':' ? JSON.stringify(parse(/^["']/.test(token) ? token : `"${token}"`)) : index;
  });
  return exactValue(json.join(''), (index) => {
    const token = tokens[Number(index)]!;
    return NUMBER.test(token) ? exactNumber(token) : parse(token);
  });
}

/** Punctuation, strings and bare words. Comments are left out. */
function* tokensOf(text: string): Generator<string> {
  const next = /\/\/.*|\/\*[^]*?\*\/|[{}[\]:,"']|[^\s{}[\]:"',/]+/g;
  for (let match; (match = next.exec(text));) {
    const [start] = match;
    if (start === '"' || start === "'") next.lastIndex = endOfString(text, match.index);
    if (!start.startsWith('/')) yield text.slice(match.index, next.lastIndex);
  }
}

/** A regular expression for this would run out of stack on millions of escapes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== text[start]) index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}
