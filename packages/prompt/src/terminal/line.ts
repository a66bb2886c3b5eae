// A one-line text editor with the keys of readline. It holds no state: each key makes a new `Line` from the last.
import type { Key } from './keyboard.js';

/** The text on each side of the cursor. */
export interface Line {
  readonly before: string;
  readonly after: string;
}

export const EMPTY_LINE: Line = { before: '', after: '' };

/** More code units than any one visible character has, such as an emoji of a family. */
const LONGEST_CHARACTER = 64;

// As in readline, a word is letters and digits, except for Ctrl-W, which goes back to whitespace. The patterns for the
// last word look behind from the end, so their cost does not grow with the square of a long paste.
const FIRST_WORD = String.raw`^([^\p{L}\p{M}\p{N}]*[\p{L}\p{M}\p{N}]*)`;
const LAST_WORD = String.raw`$(?<=([\p{L}\p{M}\p{N}]*[^\p{L}\p{M}\p{N}]*))`;
const LAST_SPACED_WORD = String.raw`$(?<=(\S*\s*))`;

export function textOf({ before, after }: Line): string {
  return before + after;
}

/** The line after a key. A key that edits nothing leaves it as it is. */
export function applyKey(line: Line, key: Key): Line {
  const { before, after } = line;
  const moved = (by: number): Line => {
    const [text, cursor] = [before + after, before.length + by];
    return { before: text.slice(0, cursor), after: text.slice(cursor) };
  };
  const erased = (length: number): Line => ({ before: before.slice(0, before.length - length), after });
  switch (key.name) {
    case 'text':
      return { before: before + key.text, after };
    case 'left':
      return moved(-lastLength(before));
    case 'right':
      return moved(firstLength(after));
    case 'wordLeft':
      return moved(-matchLength(LAST_WORD, before));
    case 'wordRight':
      return moved(matchLength(FIRST_WORD, after));
    case 'home':
      return moved(-before.length);
    case 'end':
      return moved(after.length);
    case 'backspace':
      return erased(lastLength(before));
    case 'eraseWord':
      return erased(matchLength(LAST_WORD, before));
    case 'eraseToSpace':
      return erased(matchLength(LAST_SPACED_WORD, before));
    case 'eraseToStart':
      return { before: '', after };
    case 'delete':
    case 'endOfInput':
      return { before, after: after.slice(firstLength(after)) };
    case 'eraseToEnd':
      return { before, after: '' };
    default:
      return line;
  }
}

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a person sees as single characters. `Intl` is slow to start, so ASCII does without it. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

function firstLength(text: string): number {
  return charactersOf(text.slice(0, LONGEST_CHARACTER))[0]?.length ?? 0;
}

function lastLength(text: string): number {
  return charactersOf(text.slice(-LONGEST_CHARACTER)).at(-1)?.length ?? 0;
}

/** Compiles `pattern` only when it is needed, since its Unicode classes would slow down every start. */
function matchLength(pattern: string, text: string): number {
  return new RegExp(pattern, 'u').exec(text)![1]!.length;
}
