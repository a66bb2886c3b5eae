// Cleans a program's texts of terminal escapes and control characters, before either format escapes them.

/** Colours, links and the other commands that a terminal obeys rather than shows. */
const ESCAPE_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)/g;
/** A terminal hyperlink: its address, and its label, which runs to the link's end or to the next link. */
const LINK = /\x1b\]8;[^;]*;([^\x07\x1b\x9c]+)(?:\x07|\x1b\\|\x9c)(.*?)(?=\x1b\]8;|$)/gs;
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028\u2029]/g;

/** Splits a text into lines, without escape sequences, tabs, trailing spaces, or blank lines at either end. */
export function linesOf(text: string): string[] {
  const lines = text
    .replace(ESCAPE_SEQUENCE, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.replaceAll('\t', '    ').replace(CONTROL, escapeChar).trimEnd());
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

/** Splits a text at blank lines into paragraphs of lines. A hyperlink becomes its label, followed by its address. */
export function paragraphsOf(text: string | undefined): string[][] {
  const paragraphs = linesOf((text ?? '').replace(LINK, withAddress))
    .join('\n')
    .split(/\n{2,}/);
  return paragraphs.filter(Boolean).map((paragraph) => paragraph.split('\n'));
}

/** Joins a text's lines, for a heading or a term, which cannot hold a line break. */
export function oneLine(text: string): string {
  return linesOf(text).join(' ').trim();
}

function withAddress(_: string, address: string, label: string): string {
  return oneLine(label) === address ? label : `${label} (${address})`;
}

/** Writes a control character visibly, as `\u0007`. */
function escapeChar(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
