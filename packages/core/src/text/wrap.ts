import { cellWidth, glyphsOf } from './width.js';

/** `'smart'` keeps line breaks and wraps each line under its own indent; `'fill'` reflows; `'raw'` does nothing. */
export type TextMode = 'smart' | 'fill' | 'raw';
export type Measure = (text: string) => number;

/** Breaks text into lines of at most `width` cells, as help does. */
export function wrapText(text: string, width: number, mode: TextMode, measure: Measure = cellWidth): string[] {
  if (mode === 'fill') {
    if (measure(text) <= width && isTidyLine(text)) return [text];
    const words = text.split(/[ \t\n\r\f\v]+/).filter(Boolean);
    return pack(words.map(syllablesOf), { width, mode, measure });
  }
  const lines = text.includes('\n') ? text.replace(/\r?\n$/, '').split(/\r?\n/) : [text];
  return mode === 'raw' ? lines : lines.flatMap((line) => wrapLine(line, width, measure));
}

/** Words with one space between them, which filling would leave as they are. */
function isTidyLine(text: string): boolean {
  return /^\S+(?: \S+)*$/.test(text);
}

/** Removes the blank first and last lines of a template literal, and the indent that all its lines share. */
export function dedent(text: string): string {
  if (text === text.trim() && !text.includes('\n')) return text;
  const lines = text.trimEnd().split(/\r?\n/);
  const indents = lines.map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  const first = indents.findIndex((indent) => indent >= 0);
  return lines
    .slice(first)
    .map((line) => line.slice(shared))
    .join('\n');
}

function wrapLine(line: string, width: number, measure: Measure): string[] {
  const text = line.trimEnd().replaceAll('\t', '    ');
  if (measure(text) <= width) return [text];
  const indent = Math.min(text.search(/[^ ]/), width >> 1);
  // Splitting at single spaces leaves empty words, which keep a wider gap as it was typed.
  const words = text.trimStart().split(' ');
  const packed = pack(
    words.map((word) => [word]),
    { width: width - indent, mode: 'smart', measure },
  );
  return packed.map((wrapped) => ' '.repeat(indent) + wrapped);
}

let breakPoints: RegExp | undefined;

/** The parts of a word that `'fill'` may put on different lines: `well-` `known`, and each side of `a--b`. */
function syllablesOf(word: string): string[] {
  if (!word.includes('-')) return [word];
  const [letter, wordEnd, wordStart] = [
    String.raw`[\p{L}_]`,
    String.raw`[\p{L}\p{N}_!"'&.,?]`,
    String.raw`[\p{L}\p{N}_]`,
  ];
  breakPoints ??= new RegExp(
    `(?<=${letter}-?${letter}-)(?=${letter}-?${letter})` +
      `|(?<=${wordEnd})(?=--+${wordStart})|(?=${wordStart})(?<=${wordEnd}--+)`,
    'u',
  );
  return word.split(breakPoints);
}

interface Packing {
  width: number;
  mode: TextMode;
  measure: Measure;
}

/** Fills lines greedily. A space goes between words, and nothing between the parts of one word. */
function pack(words: readonly (readonly string[])[], { width, mode, measure }: Packing): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  const endLine = (): void => {
    if (line.trim()) lines.push(line.trimEnd());
    line = '';
    used = 0;
  };
  const append = (text: string, size: number): void => {
    if (used + size > width) endLine();
    line += text;
    used += size;
  };
  for (const parts of words) {
    if (used >= width) endLine();
    else if (line) append(' ', 1);
    for (const part of parts) {
      const size = measure(part);
      // A link that is cut in two can be neither clicked nor copied.
      if (size <= width || (mode === 'smart' && part.includes('://'))) {
        append(part, size);
        continue;
      }
      const glyphs = glyphsOf(part);
      for (let start = 0; start < glyphs.length;) {
        const end = cutPoint(glyphs, start, width - used, measure);
        const piece = glyphs.slice(start, end > start || used > 0 ? end : start + 1);
        line += piece.join('');
        used += measure(piece.join(''));
        start += piece.length;
        if (start < glyphs.length) endLine();
      }
    }
  }
  endLine();
  return lines;
}

/** Where to cut a word that no line can hold: after the last hyphen that fits, else where the room ends. */
function cutPoint(glyphs: readonly string[], start: number, room: number, measure: Measure): number {
  let afterHyphen: number | undefined;
  let pastDashes = false;
  for (let at = start; at < glyphs.length; at++) {
    room -= measure(glyphs[at]!);
    if (room < 0) return afterHyphen ?? at;
    if (glyphs[at] !== '-') pastDashes = true;
    else if (pastDashes) afterHyphen = at + 1;
  }
  return glyphs.length;
}
