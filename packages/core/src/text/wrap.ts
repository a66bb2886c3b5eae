// Wraps text to the width of a terminal, and removes the indent of template literals.
import { cellWidth, glyphsOf } from './width.js';

/** `'smart'` keeps line breaks and wraps each line under its own indent; `'fill'` reflows; `'raw'` does nothing. */
export type TextMode = 'smart' | 'fill' | 'raw';

/** Returns the number of terminal cells that a text takes. */
export type Measure = (text: string) => number;

/**
 * Breaks text into lines of at most `width` terminal cells, as help does. In `'smart'` mode, a link, path, flag or other
 * name that is wider than that stays whole, on a line of its own.
 * @example
 * ```ts
 * wrapText('one two three', 8, 'smart'); // ['one two', 'three']
 * ```
 */
export function wrapText(text: string, width: number, mode: TextMode, measure: Measure = cellWidth): string[] {
  if (mode === 'fill') {
    if (measure(text) <= width && isTidyLine(text)) return [text];
    const words = text.split(/[ \t\n\r\f\v]+/).filter(Boolean);
    return pack(words.map(splitAtHyphens), { width, mode, measure });
  }
  const lines = text.includes('\n') ? text.replace(/\r?\n$/, '').split(/\r?\n/) : [text];
  return mode === 'raw' ? lines : lines.flatMap((line) => wrapLine(line, width, measure));
}

/** Whether a text is words with single spaces between them, which filling would not change. */
function isTidyLine(text: string): boolean {
  return /^\S+(?: \S+)*$/.test(text);
}

/**
 * Removes the blank first and last lines of a template literal, and the indent that all its lines share, as help does.
 * @example
 * ```ts
 * dedent('\n  first\n    second\n'); // 'first\n  second'
 * ```
 */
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

/** Wraps one line in `'smart'` mode: the lines that it becomes all get its indent. */
function wrapLine(line: string, width: number, measure: Measure): string[] {
  const text = line.trimEnd().replaceAll('\t', '    ');
  if (measure(text) <= width) return [text];
  const indent = Math.min(text.search(/[^ ]/), width >> 1);
  // Splitting at single spaces leaves empty words, which keep a wider gap as it was typed.
  const words = text.trimStart().split(' ');
  const packed = pack(words.map(splitCjk), { width: width - indent, mode: 'smart', measure });
  return packed.map((wrapped) => ' '.repeat(indent) + wrapped);
}

/** Chinese and Japanese characters and their punctuation. Korean is left out, since it has spaces between words. */
const CJK = /[\u2e80-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3fffd}]/u;
const NEVER_STARTS_LINE =
  /^[,.:;!?%)\]}…’”、。，．：；！？）］｝〉》」』】〕・ー〜々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;
const NEVER_ENDS_LINE = /^[([{‘“（［｛〈《「『【〔]/;

/** Splits Chinese or Japanese, which have no spaces, at each place where a line may break. Latin words in it stay whole. */
function splitCjk(word: string): string[] {
  if (!CJK.test(word)) return [word];
  const parts: string[] = [];
  let previous = '';
  for (const glyph of glyphsOf(word)) {
    // A link may hold such characters too, and runs to the next space.
    const mayBreak =
      !parts.at(-1)?.includes('://') &&
      CJK.test(previous + glyph) &&
      !NEVER_STARTS_LINE.test(glyph) &&
      !NEVER_ENDS_LINE.test(previous);
    parts.push(mayBreak ? glyph : (parts.pop() ?? '') + glyph);
    previous = glyph;
  }
  return parts;
}

/** Built on first use, since compiling its Unicode classes would slow every start. */
let breakPoints: RegExp | undefined;

/** Splits a word where `'fill'` may break it, as Python's textwrap does: `well-` `known`, and each side of `a--b`. */
function splitAtHyphens(word: string): string[] {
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

/** Signs that a word is a link, path, flag, variable or other name, which could not be copied if it were cut in two. */
const NAME_LIKE = /[\d_/\\=@]|\w[.:]\w|^\W*-|[A-Za-z][A-Z]/;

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
      if (size <= width || (mode === 'smart' && NAME_LIKE.test(part))) {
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

/** Returns where to cut a word that is wider than a line: after the last hyphen that fits, or else where the room ends. */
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
