// Makes text that a user typed safe to print: nothing in it may act on the terminal, or be invisible.
import { hidePasswordOfUrl } from './passwords.js';

/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
// Unusual spaces and zero-width characters, except the joiners and selectors inside emoji and some scripts.
const INVISIBLE =
  /[\xa0\xad\u180e\u2000-\u200b\u200e\u200f\u202f\u205f-\u2064\u2800\u3000\u3164\ufeff]|(?<![^\0-\x7f])(?:\u200c|\u200d|\ufe0f)/g;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Replaces the characters that would act on a terminal by escapes such as `\x1b`. */
export function escapeControls(text: string, { keepLines = false } = {}): string {
  return text.replace(UNSAFE, (character) => (keepLines && character === '\n' ? character : escapeChar(character)));
}

function escapeChar(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return NAMED[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}

/** Quotes a word for a list of words, but only if the reader could not otherwise see all of it, or where it ends. */
export function quoteIfUnclear(word: string): string {
  return word === '' || word.includes(' ') || word.search(INVISIBLE) >= 0 ? quote(word) : hidePasswordOfUrl(word);
}

/**
 * Quotes what a user typed, for a message, with control characters escaped and the password of a URL hidden.
 * @example
 * ```ts
 * context.fail(`there is no branch ${quote('main')}`);
 * ```
 */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return (
    mark + escapeControls(hidePasswordOfUrl(text)).replace(INVISIBLE, escapeChar).replaceAll(mark, `\\${mark}`) + mark
  );
}
