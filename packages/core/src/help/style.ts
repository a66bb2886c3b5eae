// Resolves a command's `helpStyle` for one output stream: its width, its wrapping and its colours.
import { DefinitionError } from '../errors/classes.js';
import { type Io, optionalVariable, type Output } from '../io/io.js';
import { MESSAGES } from '../messages.js';
import type { HelpStyle, HelpTheme, TextWrapper } from '../model/help.js';
import { cellWidth } from '../text/width.js';
import { type Measure, type TextMode, wrapText } from '../text/wrap.js';

/**
 * Each part of the output that is coloured, with its default ANSI colour and the theme function that replaces it. The
 * defaults are argparse's, which are bold in the list of arguments and plain in the usage line.
 */
const COLORS = {
  heading: ['1;34', 'heading'],
  error: ['1;31', 'error'],
  prog: ['1;35', 'flag'],
  customUsage: ['35', 'value'],
  usageShort: ['32', 'flag'],
  usageLong: ['36', 'flag'],
  usageValue: ['33', 'value'],
  usagePositional: ['32', 'value'],
  short: ['1;32', 'flag'],
  long: ['1;36', 'flag'],
  value: ['1;33', 'value'],
  positional: ['1;32', 'value'],
  command: ['1;32', 'flag'],
} as const satisfies Record<string, readonly [string, keyof HelpTheme]>;

/** A `HelpStyle` with its defaults filled in, for one output stream. */
export interface RenderOptions {
  readonly width: number;
  readonly usagePrefix: string;
  readonly indent: number;
  readonly maxHelpColumn: number;
  readonly measure: Measure;
  readonly wrap: TextWrapper;
  /** How `wrap` works. The lines of a `'custom'` wrapper are printed as they come, and even a blank one is indented. */
  readonly mode: TextMode | 'custom';
  /** Colours a text, if colour is on. */
  paint(part: keyof typeof COLORS, text: string): string;
}

/** For texts that are data, as in `describe()`. */
export const NO_COLOR: Pick<RenderOptions, 'paint'> = { paint: (_, text) => text };

/** Fills in a style's defaults from the environment and from the stream that the text will go to. */
export function resolveStyle(style: HelpStyle, io: Io, output: Output): RenderOptions {
  const { text = 'smart', measure = cellWidth, indent = 2, usagePrefix = MESSAGES.usagePrefix, theme } = style;
  if (theme) validateTheme(theme);
  const columns = Number(optionalVariable(io, 'COLUMNS'));
  const width = style.width ?? (columns >= 1 && columns < Infinity ? Math.floor(columns) : output.columns || 80) - 2;
  const paint: RenderOptions['paint'] = (part, words) => {
    const [color, role] = COLORS[part];
    return theme?.[role]?.(words) ?? `\x1b[${color}m${words}\x1b[0m`;
  };
  return {
    width,
    usagePrefix,
    indent,
    maxHelpColumn: Math.min(style.maxHelpColumn ?? 24, Math.max(width - 20, indent * 2)),
    measure,
    wrap: typeof text === 'function' ? text : (words, room) => wrapText(words, room, text, measure),
    mode: typeof text === 'function' ? 'custom' : text,
    paint: (style.color ?? wantsColor(io, output)) ? paint : NO_COLOR.paint,
  };
}

/** Rejects a bad theme even when colour is off, so that the program's tests find it, and not its users. */
function validateTheme(theme: HelpTheme): void {
  const roles: readonly string[] = Object.values(COLORS).map(([, role]) => role);
  for (const [role, paint] of Object.entries(theme)) {
    if (paint === undefined || (roles.includes(role) && typeof paint === 'function')) continue;
    throw new DefinitionError(`helpStyle.theme takes the functions heading, flag, value and error; check '${role}'`);
  }
}

/** Colour is on for a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
function wantsColor(io: Io, output: Output): boolean {
  if (optionalVariable(io, 'NO_COLOR')) return false;
  const forced = optionalVariable(io, 'FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return output.isTTY === true && optionalVariable(io, 'TERM') !== 'dumb';
}
