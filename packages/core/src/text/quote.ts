// Control characters, line separators, and the marks that reverse the direction of text.
import { hidePasswordOfUrl } from './passwords.js';

const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
// Odd spaces and what takes no room, but for the joiners and selectors inside emoji and some scripts.
const INVISIBLE =
  /[\xa0\xad\u180e\u2000-\u200b\u200e\u200f\u202f\u205f-\u2064\u2800\u3000\u3164\ufeff]|(?<![^\0-\x7f])(?:\u200c|\u200d|\ufe0f)/g;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Writes out the characters that would act on a terminal instead of showing. */
export function escapeControls(text: string, { keepLines = false } = {}): string {
  return text.replace(UNSAFE, (character) => (keepLines && character === '\n' ? character : escapeChar(character)));
}

function escapeChar(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return NAMED[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}

/** A word in a list of words: as it is, unless the reader could not see all of it, or where it ends. */
export function quoteIfUnclear(word: string): string {
  return word === '' || word.includes(' ') || word.search(INVISIBLE) >= 0 ? quote(word) : hidePasswordOfUrl(word);
}

/**
 * Quotes what a user typed, for a message, with control characters escaped and the password of a URL hidden.
 * @example quote('a\nb') // `'a\\nb'`
 */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return (
    mark + escapeControls(hidePasswordOfUrl(text)).replace(INVISIBLE, escapeChar).replaceAll(mark, `\\${mark}`) + mark
  );
}
