// argparse's help formatters. A formatter chooses the texts of the help and wraps them; the core lays out the page.
import { processIo, wrapText } from '@spargear/core';
import { interpolate, type Keywords, keywords, legacyName, optionNames, splitLines } from '../python.js';
import { type Action, choicesOf } from './action.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from './constants.js';
import type { HelpFormatterOptions } from './options.js';
import { HIDDEN, isSecret, secretKeysOf } from './secrets.js';
import type { ArgumentParser } from './shapes.js';
import { parsersOfProgram } from './subparsers.js';

/** The width of a text as argparse measures it: in characters, not terminal cells, and without colour codes. */
export function characterCount(text: string): number {
  return text.replace(/\x1b\[[\d;]*m/g, '').length;
}

/** Reduces each run of blank lines to one, and removes those at the start and the end. */
export function collapseBlankLines(text: string, formatter: HelpFormatter): string {
  const body = text.replace(formatter._long_break_matcher, '\n\n').replace(/^\n+|\n+$/g, '');
  return body && `${body}\n`;
}

/**
 * The program's secret keys, for each formatter. A formatter sees one action at a time, so it could not otherwise tell
 * that an action shares its `dest` with a secret one.
 */
const secretKeys = new WeakMap<HelpFormatter, ReadonlySet<string>>();

/** Creates a parser's formatter, set up to keep the defaults of secret arguments out of the help. */
export function formatterOf(parser: ArgumentParser): HelpFormatter {
  const formatter = parser._get_formatter();
  secretKeys.set(formatter, secretKeysOf(parsersOfProgram(parser)));
  return formatter;
}

function hasSecretKey(action: Action, formatter: HelpFormatter): boolean {
  return isSecret(action) || Boolean(secretKeys.get(formatter)?.has(action.dest));
}

const FORMATTER_OPTIONS = optionNames<HelpFormatterOptions>({
  prog: true,
  indent_increment: true,
  max_help_position: true,
  width: true,
  color: true,
});

/** Chooses the texts of the help, and wraps them. Subclasses override the methods. */
export class HelpFormatter {
  /** The program's name, which replaces `%(prog)s`. */
  _prog: string;
  /** The indent of each level, in columns. */
  _indent_increment: number;
  /** The furthest column at which an argument's description may start. */
  _max_help_position: number;
  /** The width of the help, in columns. */
  _width: number;
  /** Matches the runs of white space that become one space before a text is wrapped. */
  _whitespace_matcher = /[ \t\n\r\f\v]+/g;
  /** Matches the runs of line breaks that become one blank line. */
  _long_break_matcher = /\n{3,}/g;

  constructor(options: HelpFormatterOptions);
  constructor(...call: unknown[]) {
    const options = keywords<HelpFormatterOptions>(new.target.name, call, FORMATTER_OPTIONS);
    this._prog = options.prog;
    this._indent_increment = options.indent_increment ?? 2;
    this._max_help_position = options.max_help_position ?? 24;
    this._width = options.width ?? (columnsFromEnv() || processIo.stdout.columns || 80) - 2;
  }

  /** Wraps an argument's description into lines of at most `width` columns. */
  _split_lines(text: string, width: number): string[] {
    return wrapText(collapseWhitespace(text, this), width, 'fill', characterCount);
  }

  /** Wraps and indents a description or an epilog. */
  _fill_text(text: string, width: number, indent: string): string {
    const lines = wrapText(collapseWhitespace(text, this), Math.max(width - indent.length, 1), 'fill', characterCount);
    return lines.map((line) => indent + line).join('\n');
  }

  /** Returns an argument's description, before formats such as `%(default)s` are filled in. */
  _get_help_string(action: Action): string | undefined {
    return action.help;
  }

  /** The placeholder for an option's value when it has no `metavar`. By default, its `dest` in capitals. */
  _get_default_metavar_for_optional(action: Action): string {
    return action.dest.toUpperCase();
  }

  /** The name of a positional argument that has no `metavar`. By default, its `dest`. */
  _get_default_metavar_for_positional(action: Action): string {
    return action.dest;
  }

  /** Returns an argument's description, with formats such as `%(default)s` filled in. */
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

  /** Fills in `%(prog)s` in a description, an epilog or a version. */
  _expand_text(text: string | undefined): string | undefined {
    if (text === SUPPRESS) return undefined;
    return text?.includes('%(prog)') ? interpolate(text, { prog: this._prog }) : text;
  }

  /** Returns the text that the `version` action prints, wrapped as a description is. */
  _format_version(version: string): string {
    return collapseBlankLines(this._fill_text(this._expand_text(version) ?? '', Math.max(this._width, 11), ''), this);
  }
}

function collapseWhitespace(text: string, formatter: HelpFormatter): string {
  return text.replace(formatter._whitespace_matcher, ' ').trim();
}

/** What help shows for a field of an action: the name of a function or a spec, and any other value as it is. */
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

/** Uses the name of each argument's type as its placeholder. */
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
