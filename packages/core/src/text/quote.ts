// Control characters, line separators, and the marks that reverse the direction of text.
import { hidePasswordOfUrl } from './passwords.js';

const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Writes out the characters that would act on a terminal instead of showing. */
export function escapeControls(text: string, { keepLines = false } = {}): string {
  return text.replace(UNSAFE, (character) => {
    if (keepLines && character === '\n') return character;
    const hex = character.charCodeAt(0).toString(16);
    return NAMED[character] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
  });
}

/**
 * Quotes what a user typed, for a message, with control characters escaped and the password of a URL hidden.
 * @example quote('a\nb') // `'a\\nb'`
 */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return mark + escapeControls(hidePasswordOfUrl(text)).replaceAll(mark, `\\${mark}`) + mark;
}
