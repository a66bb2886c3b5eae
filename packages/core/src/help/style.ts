import { type Io, optionalVariable, type Output } from '../io/io.js';
import type { HelpStyle, TextWrapper } from '../model/help.js';
import { cellWidth } from '../text/width.js';
import { type Measure, wrapText } from '../text/wrap.js';

const COLORS = {
  heading: '1;34',
  error: '1;31',
  prog: '1;35',
  customUsage: '35',
  short: '32',
  long: '36',
  value: '33',
  strongShort: '1;32',
  strongLong: '1;36',
  strongValue: '1;33',
};

/** A help style with every choice made, for one output. */
export interface RenderOptions {
  readonly width: number;
  readonly usagePrefix: string;
  readonly indent: number;
  readonly maxHelpColumn: number;
  readonly measure: Measure;
  readonly wrap: TextWrapper;
  /** A custom wrapper's lines are printed as they come, even the indent of a blank one. */
  readonly verbatim: boolean;
  paint(role: keyof typeof COLORS, text: string): string;
}

export function resolveStyle(style: HelpStyle, io: Io, output: Output): RenderOptions {
  const { text = 'smart', measure = cellWidth, indent = 2, usagePrefix = 'usage: ' } = style;
  const columns = Number(optionalVariable(io, 'COLUMNS'));
  const width = style.width ?? (columns >= 1 && columns < Infinity ? Math.floor(columns) : output.columns || 80) - 2;
  const colored = style.color ?? wantsColor(io, output);
  return {
    width,
    usagePrefix,
    indent,
    maxHelpColumn: Math.min(style.maxHelpColumn ?? 24, Math.max(width - 20, indent * 2)),
    measure,
    wrap: typeof text === 'function' ? text : (words, room) => wrapText(words, room, text, measure),
    verbatim: typeof text === 'function',
    paint: (role, words) => (colored ? `\x1b[${COLORS[role]}m${words}\x1b[0m` : words),
  };
}

function wantsColor(io: Io, output: Output): boolean {
  if (optionalVariable(io, 'NO_COLOR')) return false;
  const forced = optionalVariable(io, 'FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return output.isTTY === true && optionalVariable(io, 'TERM') !== 'dumb';
}
