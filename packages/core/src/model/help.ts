// Help as data: its style, and the document that plugins change before any layout.
import type { Measure, TextMode } from '../text/wrap.js';
import type { Argument } from './definitions.js';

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
  /**
   * Default `true`: commands are listed under headings, and what is too long is cut short, in errors too. With `false`
   * the layout is argparse's.
   */
  compact?: boolean;
  /** What starts the usage line. Default `'usage: '`. */
  usagePrefix?: string;
  /** The indent of each level. Default 2. */
  indent?: number;
  /** The furthest column at which arguments' help starts. Default 24. */
  maxHelpColumn?: number;
  /** The cells that a text takes, for terminals that disagree with the built-in rule. */
  measure?: Measure;
}

/** An option with its values, or a positional's values alone. */
export interface UsageItem {
  readonly flag?: string;
  /** Shown in place of `flag`. */
  readonly flagText?: string;
  readonly label?: string;
  /** The label follows the flag without a space: `--color[=WHEN]`. */
  readonly attached?: boolean;
}

/** One argument, or the alternatives of an exclusive group. */
export interface UsageTerm {
  readonly required: boolean;
  readonly items: readonly UsageItem[];
}

/** One row: `-n, --count N   how many (default: 1)`. */
export interface HelpEntry {
  readonly flags?: readonly string[];
  /** An option's values, or the name of a positional or a command. */
  readonly label?: string;
  /** The label follows the last flag without a space. */
  readonly attached?: boolean;
  /** Its help starts on the next line, so that the label can be copied. */
  readonly alone?: boolean;
  readonly help?: string;
  /** Remarks that follow the help, each in parentheses. */
  readonly notes?: readonly string[];
  /** Indented rows below it. */
  readonly children?: readonly HelpEntry[];
  readonly argument?: Argument;
}

/** Shown only if it has entries or a description. */
export interface HelpSection {
  readonly title?: string;
  readonly description?: string;
  readonly entries: readonly HelpEntry[];
}

export interface HelpDocument {
  readonly prog: string;
  /** The terms to lay out after `prog`, the whole line as text, or `false` for no line. */
  readonly usage: string | false | readonly UsageTerm[];
  /** A second line, for the commands beside a hidden default command. */
  readonly otherUsage?: readonly UsageTerm[];
  readonly description?: string;
  readonly sections: readonly HelpSection[];
  readonly epilog?: string;
}
