// Text as roff, in ASCII, so that it prints as written under groff and mandoc alike.
import { linesOf, oneLine, paragraphsOf } from './text.js';

const LONGEST_SOURCE_LINE = 76;

/** Roff would act on the first, and set the others as typographers' marks, which a shell does not understand. */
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

/** `\&` prints nothing. It keeps a leading dot from being a request, and a final one from getting a wider space. */
function guardLine(line: string): string {
  return line.replace(/^[. ]|^$/, '\\&$&').replace(/[.?!][)\]*]*$/, '$&\\&');
}

/** One argument of a macro. */
export function quoted(text: string): string {
  return `"${escape(oneLine(text))}"`;
}

/** Text that is filled to the reader's width, and keeps its own line breaks. */
export function prose(text: string | undefined): string[] {
  const between = (parts: string[][], request: string): string[] =>
    parts.flatMap((part, index) => (index > 0 ? [request, ...part] : part));
  return between(
    paragraphsOf(text).map((lines) => between(lines.map(sourceLines), '.br')),
    '.sp',
  );
}

/** Lines that are neither filled nor joined. */
export function verbatim(text: string): string[] {
  return ['.nf', ...linesOf(text).map((line) => guardLine(escape(line))), '.fi'];
}

/** Cuts a long line at single spaces, where roff joins it again. */
function sourceLines(line: string): string[] {
  const lines: string[] = [];
  for (const word of escape(line).split(/(?<! |^) (?! )/)) {
    const fits = lines.length > 0 && lines.at(-1)!.length + word.length < LONGEST_SOURCE_LINE;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.map(guardLine);
}
