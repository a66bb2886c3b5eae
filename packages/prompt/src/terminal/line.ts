// A line of text as it is being edited.
import type { Key } from './keyboard.js';

export interface Line {
  /** The text on each side of the cursor. */
  readonly before: string;
  readonly after: string;
}

/** Longer than any character that a person sees as one. */
const LONGEST_CHARACTER = 64;

export function applyKey(line: Line, key: Key): Line {
  const { before, after } = line;
  const moved = (by: number): Line => {
    const [text, cursor] = [before + after, before.length + by];
    return { before: text.slice(0, cursor), after: text.slice(cursor) };
  };
  switch (key.name) {
    case 'text':
      return { before: before + key.text, after };
    case 'left':
      return moved(-lastLength(before));
    case 'right':
      return moved(firstLength(after));
    case 'wordLeft':
      return moved(-lastWordLength(before));
    case 'wordRight':
      return moved(/^\s*\S*/.exec(after)![0].length);
    case 'home':
      return moved(-before.length);
    case 'end':
      return moved(after.length);
    case 'backspace':
      return { before: moved(-lastLength(before)).before, after };
    case 'eraseWord':
      return { before: moved(-lastWordLength(before)).before, after };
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

function lastWordLength(text: string): number {
  return text.length - 1 - text.trimEnd().search(/\s\S*$/);
}
