// A program's texts, made regular before either format escapes them.

const COLOUR = /\x1b\[[\d;]*m/g;
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028\u2029]/g;

/** The lines of a text, without colours, tabs, trailing spaces, or blank lines at either end. */
export function linesOf(text: string): string[] {
  const lines = text
    .replace(COLOUR, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.replaceAll('\t', '    ').replace(CONTROL, spelt).trimEnd());
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

/** The runs of lines between blank ones. */
export function paragraphsOf(text: string | undefined): string[][] {
  const paragraphs = linesOf(text ?? '')
    .join('\n')
    .split(/\n{2,}/);
  return paragraphs.filter(Boolean).map((paragraph) => paragraph.split('\n'));
}

/** For a heading or a term, which cannot hold a line break. */
export function oneLine(text: string): string {
  return linesOf(text).join(' ').trim();
}

function spelt(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
