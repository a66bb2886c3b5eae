// Escapes text for roff. The result is ASCII, and prints as it was written under both groff and mandoc.
import { linesOf, oneLine, paragraphsOf } from './text.js';

const LONGEST_SOURCE_LINE = 76;

/** A backslash starts an escape. Roff would print the others as typographers' marks, which a shell does not accept. */
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

function escape(text: string): string {
  const byNumber = (character: string): string =>
    `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[\\"'`^~-]|[^ -~]/gu, (character) => NAMED_ESCAPES[character] ?? byNumber(character));
}

/** Adds `\&`, which prints nothing, so that a leading dot is not a request and a final dot gets no wider space. */
function guardLine(line: string): string {
  return line.replace(/^[. ]|^$/, '\\&$&').replace(/[.?!][)\]*]*$/, '$&\\&');
}

/** Formats a text as one argument of a macro. */
export function quoted(text: string): string {
  return `"${escape(oneLine(text))}"`;
}

/** Formats a text so that it wraps at the reader's width, and keeps its own line breaks. */
export function prose(text: string | undefined): string[] {
  const between = (parts: string[][], request: string): string[] =>
    parts.flatMap((part, index) => (index > 0 ? [request, ...part] : part));
  return between(
    paragraphsOf(text).map((lines) => between(lines.map(sourceLines), '.br')),
    '.sp',
  );
}

/** Formats a text so that its lines are neither wrapped nor joined. */
export function verbatim(text: string): string[] {
  return ['.nf', ...linesOf(text).map((line) => guardLine(escape(line))), '.fi'];
}

/** Escapes a line and, if it is long, breaks it at single spaces, where roff will join it again. */
function sourceLines(line: string): string[] {
  const lines: string[] = [];
  for (const word of escape(line).split(/(?<! |^) (?! )/)) {
    const fits = lines.length > 0 && lines.at(-1)!.length + word.length < LONGEST_SOURCE_LINE;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.map(guardLine);
}
