// The public types of help: its style, and the document that `formatHelp` hooks can change before it is laid out.
import type { Measure, TextMode } from '../text/wrap.js';
import type { Argument } from './definitions.js';

/**
 * Breaks a text into lines of `width` cells, in place of the built-in wrapping. `role` says whether the text is an
 * argument's `'help'`, or a `'paragraph'` such as the description.
 */
export type TextWrapper = (text: string, width: number, role: 'help' | 'paragraph') => readonly string[];

/** The colours of help and errors. Each function returns its text, styled. One that is left out keeps the default colour. */
export interface HelpTheme {
  /** Styles `usage: ` and the section headings. */
  heading?: (text: string) => string;
  /** Styles what is typed as it stands: flags, the names of the program and of listed commands, and examples. */
  flag?: (text: string) => string;
  /** Styles what stands for a value: metavars, choices and positional arguments. */
  value?: (text: string) => string;
  /** Styles the `error:` before an error message. */
  error?: (text: string) => string;
}

/**
 * How help and usage lines look. A subcommand inherits each field that it does not set.
 * @example
 * ```ts
 * new ArgumentParser({ helpStyle: { width: 100, showDefaults: false } });
 * ```
 */
export interface HelpStyle {
  /**
   * How texts are wrapped. The default, `'smart'`, keeps line breaks and wraps a long line under its own indent. `'fill'`
   * reflows each text as one paragraph, `'raw'` changes nothing, and a function does the wrapping itself.
   */
  text?: TextMode | TextWrapper;
  /** Whether to add `(default: …)` to each argument that has a default. Default `true`. */
  showDefaults?: boolean;
  /** The longest line, in terminal cells. By default, two less than `COLUMNS`, the terminal's width, or 80. */
  width?: number;
  /** Whether to use colour. By default it is on in a terminal; `NO_COLOR` turns it off, and `FORCE_COLOR` on. */
  color?: boolean;
  /**
   * Replaces the default colours. It is used only when colour is on.
   * @example
   * ```ts
   * new ArgumentParser({ helpStyle: { theme: { heading: (text) => `\x1b[4m${text}\x1b[24m` } } });
   * ```
   */
  theme?: HelpTheme;
  /**
   * Whether to list commands under their own headings, mark repeatable options, and shorten long usage lines and lists
   * of choices, in errors too. Default `true`. With `false`, the layout is that of Python's argparse.
   */
  compact?: boolean;
  /** The text that starts the usage line. Default `'usage: '`. */
  usagePrefix?: string;
  /** The number of spaces by which each level is indented. Default 2. */
  indent?: number;
  /** The furthest column at which the arguments' help starts. A wider argument has its help on the next line. Default 24. */
  maxHelpColumn?: number;
  /** Returns the cells that a text takes. By default, colour codes take none, and CJK characters and emoji two. */
  measure?: Measure;
}

/** One argument in a usage line: an option with its values, or a positional's values alone. */
export interface UsageItem {
  /** The option's flag, such as `-o`. A positional has none. */
  readonly flag?: string;
  /** Text to show in place of `flag`. */
  readonly flagText?: string;
  /** What stands for the values, such as `FILE...`. */
  readonly label?: string;
  /** Whether the label follows the flag without a space: `--color[=WHEN]`. */
  readonly attached?: boolean;
}

/** One part of a usage line: an argument, or the alternatives of a mutually exclusive group. */
export interface UsageTerm {
  /** Whether it must be given. If not, its options are shown in square brackets. */
  readonly required: boolean;
  /** The argument, or the group's alternatives. */
  readonly items: readonly UsageItem[];
}

/** One row of a help section: `-n, --count N   how many (default: 1)`. */
export interface HelpEntry {
  /** An option's flags, of which the last takes the values in `label`. Leave it out for any other row. */
  readonly flags?: readonly string[];
  /** What stands for an option's values. In a row without flags it is the whole left column, such as a command's name. */
  readonly label?: string;
  /** Whether the label follows the flag without a space: `--color[=WHEN]`. */
  readonly attached?: boolean;
  /** Whether to mark a flag without a label as one that can be repeated: `-v, --verbose...`. */
  readonly repeatable?: boolean;
  /** Whether the label has its line to itself, as an example does, so that it can be copied. */
  readonly alone?: boolean;
  /** The text in the right column, in English. It is translated after the `formatHelp` hooks have run. */
  readonly help?: string;
  /** Set it if `help` is data that must not be translated, such as the words that a user's alias stands for. */
  readonly literal?: boolean;
  /** Remarks that follow the help, each in parentheses. In one of the form `label: text`, only the label is translated. */
  readonly notes?: readonly string[];
  /** Rows to show indented below this one. */
  readonly children?: readonly HelpEntry[];
  /** The argument that the row describes, if it describes one. */
  readonly argument?: Argument;
}

/** A heading and its rows, such as `options:`. It is shown only if it has entries or a description. */
export interface HelpSection {
  /** The heading, without its colon. `formatHelp` hooks see it in English, whatever the user's language. */
  readonly title?: string;
  /** A paragraph between the heading and the rows. */
  readonly description?: string;
  /** The rows. */
  readonly entries: readonly HelpEntry[];
}

/**
 * A command's help before it is translated and laid out. A `formatHelp` hook gets one, and returns a changed copy.
 * @example
 * ```ts
 * const exitCodes: HelpSection = { title: 'exit codes', entries: [{ label: '3', help: 'the server is down' }] };
 * parser.use({ name: 'exit-codes', formatHelp: (help) => ({ ...help, sections: [...help.sections, exitCodes] }) });
 * ```
 */
export interface HelpDocument {
  /** The name that starts the usage line, such as `git remote`. */
  readonly prog: string;
  /** The terms to lay out after `prog`, the whole line as text, or `false` for no usage line. */
  readonly usage: string | false | readonly UsageTerm[];
  /** A second usage line. A program with a hidden default command has one for its other commands. */
  readonly otherUsage?: readonly UsageTerm[];
  /** The text between the usage and the sections. */
  readonly description?: string;
  /** The sections, in order. */
  readonly sections: readonly HelpSection[];
  /** The text after the sections. */
  readonly epilog?: string;
}
