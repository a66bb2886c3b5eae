// Measures text in terminal cells, so that columns line up in any script and with colour codes.
const PLAIN_ASCII = /^[ -~]*$/;
const COLOR = /\x1b\[[0-9;:]*m/g;
/** A colour code, or the start or end of a terminal hyperlink (OSC 8). */
const ESCAPE = String.raw`${COLOR.source}|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)`;
/** The East Asian characters that take two cells. */
const WIDE_SCRIPTS =
  String.raw`\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\u4dbf\u4e00-\ua4cf\ua960-\ua97f\uac00-\ud7a3` +
  String.raw`\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3fffd}`;

// Built on first use: as literals, their Unicode tables would be compiled at every start.
let patterns: { glyph: RegExp; invisible: RegExp; wide: RegExp } | undefined;

function unicodePatterns(): NonNullable<typeof patterns> {
  const joined = String.raw`[\p{M}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d\p{Extended_Pictographic}`;
  return (patterns ??= {
    glyph: new RegExp(String.raw`${ESCAPE}|\p{Regional_Indicator}{2}|.(?:${joined})*`, 'gsu'),
    invisible: new RegExp(String.raw`^[\p{Cc}\p{Cf}\p{M}]`, 'u'),
    wide: new RegExp(String.raw`^[${WIDE_SCRIPTS}\p{Emoji_Presentation}]|\ufe0f`, 'u'),
  });
}

/** Splits text into escape sequences and glyphs. A glyph is what a terminal draws as one, such as a letter with its accents. */
export function glyphsOf(text: string): string[] {
  return PLAIN_ASCII.test(text) ? text.split('') : (text.match(unicodePatterns().glyph) ?? []);
}

/** Returns the terminal cells that text takes: none for colour codes and accents, two for CJK and emoji. */
export function cellWidth(text: string): number {
  // Most help is ASCII, with or without colour codes, and is measured without building the Unicode patterns.
  const uncolored = text.includes('\x1b') ? text.replace(COLOR, '') : text;
  if (PLAIN_ASCII.test(uncolored)) return uncolored.length;
  const { invisible, wide } = unicodePatterns();
  let width = 0;
  for (const glyph of glyphsOf(text)) width += invisible.test(glyph) ? 0 : wide.test(glyph) ? 2 : 1;
  return width;
}
