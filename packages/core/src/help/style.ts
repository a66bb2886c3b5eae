import type { Io, Output } from '../io.js';
import { cellWidth } from '../text/width.js';
import { type Measure, type TextMode, wrapText } from '../text/wrap.js';

/** Breaks a text into lines of `width`. It is an argument's `'help'`, or a `'paragraph'` such as the description. */
export type TextWrapper = (text: string, width: number, role: 'help' | 'paragraph') => readonly string[];

export interface HelpStyle {
  /** Default `'smart'`: line breaks stay, and long lines wrap under their own indent. */
  text?: TextMode | TextWrapper;
  /** Show defaults that are not empty. Default `true`. */
  showDefaults?: boolean;
  /** The longest line, in cells. By default two less than `COLUMNS`, the terminal's width, or 80. */
  width?: number;
  /** By default, on for a terminal; `NO_COLOR` and `FORCE_COLOR` override that. */
  color?: boolean;
  /** What starts the usage line. Default `'usage: '`. */
  usagePrefix?: string;
  /** The indent of each level. Default 2. */
  indent?: number;
  /** The furthest column at which arguments' help starts. Default 24. */
  maxHelpColumn?: number;
  /** The cells that a text takes, for terminals that disagree with the built-in rule. */
  measure?: Measure;
}

const COLORS = {
  heading: '1;34',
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
export interface Page {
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

export function pageFor(style: HelpStyle, io: Io, output: Output): Page {
  const { text = 'smart', measure = cellWidth, indent = 2, usagePrefix = 'usage: ' } = style;
  const columns = Number(io.env['COLUMNS']);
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

function wantsColor({ env }: Io, output: Output): boolean {
  if (env['NO_COLOR']) return false;
  const forced = env['FORCE_COLOR'];
  if (forced) return forced !== '0' && forced !== 'false';
  return output.isTTY === true && env['TERM'] !== 'dumb';
}
