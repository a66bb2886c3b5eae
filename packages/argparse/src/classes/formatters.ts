// A formatter decides the words of the help and how they wrap. The layout is the core's.
import { processIo, wrapText } from '@spargear/core';
import { legacyName, interpolate, type Keywords, keywords, splitLines } from '../python.js';
import { type Action, choicesOf } from './action.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from './constants.js';
import type { HelpFormatterOptions } from './options.js';
import { HIDDEN, isSecret, secretKeysOf } from './secrets.js';
import type { ArgumentParser } from './shapes.js';
import { parsersOfProgram } from './subparsers.js';

/** argparse counts characters, not terminal cells. */
export function characterCount(text: string): number {
  return text.replace(/\x1b\[[\d;]*m/g, '').length;
}

/** Leaves at most one blank line in a row, and none at either end. */
export function collapseBlankLines(text: string, formatter: HelpFormatter): string {
  const body = text.replace(formatter._long_break_matcher, '\n\n').replace(/^\n+|\n+$/g, '');
  return body && `${body}\n`;
}

/** A formatter is given only actions, and an action does not know who shares its key. */
const secretKeys = new WeakMap<HelpFormatter, ReadonlySet<string>>();

/** The parser's formatter, for text that will be shown. */
export function formatterOf(parser: ArgumentParser): HelpFormatter {
  const formatter = parser._get_formatter();
  secretKeys.set(formatter, secretKeysOf(parsersOfProgram(parser)));
  return formatter;
}

function hasSecretKey(action: Action, formatter: HelpFormatter): boolean {
  return isSecret(action) || Boolean(secretKeys.get(formatter)?.has(action.dest));
}

export class HelpFormatter {
  _prog: string;
  _indent_increment: number;
  _max_help_position: number;
  _width: number;
  _whitespace_matcher = /[ \t\n\r\f\v]+/g;
  _long_break_matcher = /\n{3,}/g;

  constructor(options: HelpFormatterOptions);
  constructor(...call: unknown[]) {
    const names = ['prog', 'indent_increment', 'max_help_position', 'width', 'color'];
    const options = keywords<HelpFormatterOptions>(new.target.name, call, names);
    this._prog = options.prog;
    this._indent_increment = options.indent_increment ?? 2;
    this._max_help_position = options.max_help_position ?? 24;
    this._width = options.width ?? (columnsFromEnv() || processIo.stdout.columns || 80) - 2;
  }

  /** Breaks an argument's help into lines. */
  _split_lines(text: string, width: number): string[] {
    return wrapText(collapseWhitespace(text, this), width, 'fill', characterCount);
  }

  /** Wraps and indents a description or an epilog. */
  _fill_text(text: string, width: number, indent: string): string {
    const lines = wrapText(collapseWhitespace(text, this), Math.max(width - indent.length, 1), 'fill', characterCount);
    return lines.map((line) => indent + line).join('\n');
  }

  /** An argument's help, before `%(name)s` is expanded. */
  _get_help_string(action: Action): string | undefined {
    return action.help;
  }

  _get_default_metavar_for_optional(action: Action): string {
    return action.dest.toUpperCase();
  }

  _get_default_metavar_for_positional(action: Action): string {
    return action.dest;
  }

  _expand_help(action: Action): string {
    const template = this._get_help_string(action) ?? '';
    if (!template.includes('%')) return template;
    const fields = Object.entries(action).filter(([, value]) => value !== SUPPRESS);
    const values: Keywords = Object.fromEntries(fields.map(([key, value]) => [key, nameOrItself(value)]));
    values['choices'] = choicesOf(action)?.map(String).join(', ');
    if (hasSecretKey(action, this)) Object.assign(values, { default: HIDDEN, const: HIDDEN });
    if (isSecret(action)) values['choices'] = HIDDEN;
    for (const [key, value] of Object.entries(values)) values[legacyName(key)] ??= value;
    return interpolate(template, { ...values, prog: this._prog });
  }

  /** A description, an epilog or a version, with the program's name filled in. */
  _expand_text(text: string | undefined): string | undefined {
    if (text === SUPPRESS) return undefined;
    return text?.includes('%(prog)') ? interpolate(text, { prog: this._prog }) : text;
  }

  _format_version(version: string): string {
    return collapseBlankLines(this._fill_text(this._expand_text(version) ?? '', Math.max(this._width, 11), ''), this);
  }
}

function collapseWhitespace(text: string, formatter: HelpFormatter): string {
  return text.replace(formatter._whitespace_matcher, ' ').trim();
}

function nameOrItself(value: unknown): unknown {
  return 'name' in Object(value) ? (value as { name: unknown }).name : value;
}

/** Leaves descriptions and epilogs as they were written. */
export class RawDescriptionHelpFormatter extends HelpFormatter {
  override _fill_text(text: string, _width: number, indent: string): string {
    return text.replace(/[^\n]*\n|[^\n]+/g, (line) => indent + line);
  }
}

/** Leaves all text as it was written. */
export class RawTextHelpFormatter extends RawDescriptionHelpFormatter {
  override _split_lines(text: string, _width: number): string[] {
    return splitLines(text);
  }
}

/** Adds each argument's default to its help. */
export class ArgumentDefaultsHelpFormatter extends HelpFormatter {
  override _get_help_string(action: Action): string {
    const { help = '', nargs } = action;
    const canBeAbsent =
      !action.required && (action.option_strings.length > 0 || nargs === OPTIONAL || nargs === ZERO_OR_MORE);
    const canBeShown = action.default !== SUPPRESS && !hasSecretKey(action, this);
    const worthAdding = canBeAbsent && canBeShown && !/%\(default(Value)?\)/.test(help);
    return worthAdding ? `${help} (default: %(default)s)` : help;
  }
}

/** Calls each value by its type. */
export class MetavarTypeHelpFormatter extends HelpFormatter {
  override _get_default_metavar_for_optional(action: Action): string {
    return String(nameOrItself(action.type));
  }

  override _get_default_metavar_for_positional(action: Action): string {
    return String(nameOrItself(action.type));
  }
}

function columnsFromEnv(): number {
  try {
    return Number(processIo.env['COLUMNS']);
  } catch {
    // Deno throws on reading a variable that the program has no permission for.
    return 0;
  }
}
