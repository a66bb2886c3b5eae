import type { Completer, HookContext, Occurrence, Spec } from '@spargear/core';
import type { Action } from './action.js';
import type { HelpFormatter } from './formatters.js';
import type { ArgumentParser } from './shapes.js';

export type Nargs = number | '?' | '*' | '+' | 'A...' | '...' | '==SUPPRESS==';

/** A spec as ApeGears writes it. */
export interface SnakeCaseSpec extends Omit<Spec, 'fromString'> {
  from_string(text: string): unknown;
  post_process?(value: unknown): unknown;
}

/** A registered name, a function of the text, a class, or anything that spargear's core or a plugin resolves. */
export type ArgumentType =
  string | ((value: string) => unknown) | (new (value: string) => unknown) | Spec | SnakeCaseSpec | object;

export interface ArgumentOptions {
  action?: string | ActionClass;
  option_strings?: string[];
  dest?: string;
  nargs?: Nargs;
  const?: unknown;
  default?: unknown;
  type?: ArgumentType;
  choices?: string | readonly unknown[] | object;
  required?: boolean;
  help?: string;
  metavar?: string | string[];
  version?: string;
  deprecated?: boolean;
  /** For `append`, `append_const` and `extend`: given values replace the default. */
  strict_default?: boolean;
  /** Replaces the whole value after a successful parse. The context's `args` holds the other values. */
  post_process?(value: unknown, context: HookContext): unknown;
  completer?: Completer;
  /** Keeps its value and default out of errors and help. Not for a custom `action`. */
  secret?: boolean;
  /** More flags of the same argument, which count only when typed whole, and show in no help or TAB. */
  hidden_flags?: readonly string[];
  /** As `hidden_flags`, with a warning that names the present flag. */
  deprecated_flags?: readonly string[];
}

/** For `add_positional`, `add_optional`, `add_flag` and the other adders that argparse lacks. */
export interface AdderOptions extends Omit<ArgumentOptions, 'option_strings'> {
  separator?: string;
  key_type?: ArgumentType;
  key_metavar?: string;
  /** Also accept `--no-…`. A flag does by default. It empties a list. */
  include_negative?: boolean;
  /** With `nargs: '?'`: only `--x=v` gives a value. */
  require_equals?: boolean;
  /** The next word is the value, whatever it starts with. */
  allow_dash?: boolean;
  /** Takes all from the first word that is not this command's, be it an option. */
  passthrough?: boolean;
  /** Takes exactly the words after `--`. */
  after_dashes?: boolean;
  /** Accepted after a subcommand too. */
  global?: boolean;
  /** Called each time the argument is matched. */
  on_match?(occurrence: Occurrence, context: HookContext): unknown;
}

/** A row of `add_options`: its adder's options, and what names it. */
export interface OptionRow extends Omit<AdderOptions, 'dest' | 'action' | 'metavar'> {
  /** One value without it. Any text compiles, since a table that is not `as const` has lost the exact one. */
  kind?: 'flag' | 'list' | 'dict' | 'count' | (string & NonNullable<unknown>);
  /** A flag of one character, beside the one that is made from the key. */
  short?: string;
  /** All its flags, in the place of the key's and `short`. */
  flags?: readonly string[];
  metavar?: string | readonly string[];
}

export interface ActionConstructorOptions extends ArgumentOptions {
  option_strings: string[];
  dest: string;
}

export interface ActionClass {
  new (options: ActionConstructorOptions): Action;
  readonly prototype: Action;
}

export interface HelpFormatterOptions {
  prog: string;
  indent_increment?: number;
  max_help_position?: number;
  width?: number;
  color?: boolean;
}

export interface HelpFormatterClass {
  new (options: HelpFormatterOptions): HelpFormatter;
  readonly prototype: HelpFormatter;
}

export type HelpFormatterFactory = HelpFormatterClass | ((options: HelpFormatterOptions) => HelpFormatter);

export interface ArgumentGroupOptions {
  title?: string;
  description?: string;
  prefix_chars?: string;
  argument_default?: unknown;
  conflict_handler?: string;
}

export interface MutuallyExclusiveGroupOptions {
  required?: boolean;
}

export interface ArgumentParserOptions {
  prog?: string;
  usage?: string;
  description?: string;
  epilog?: string;
  parents?: ArgumentParser[];
  formatter_class?: HelpFormatterFactory;
  prefix_chars?: string;
  fromfile_prefix_chars?: string;
  argument_default?: unknown;
  conflict_handler?: string;
  add_help?: boolean;
  allow_abbrev?: boolean;
  exit_on_error?: boolean;
  suggest_on_error?: boolean;
  color?: boolean;
  /** The status of a usage error. Default 2. Commands inherit it. */
  usage_exit_code?: number;
  /** A `true` or `false` after a flag of `add_flag` is its value. Commands inherit it. */
  flag_values?: boolean;
}

export interface ArgumentParserClass {
  new (options?: ArgumentParserOptions): ArgumentParser;
  readonly prototype: ArgumentParser;
}

export interface SubparserOptions {
  title?: string;
  description?: string;
  prog?: string;
  parser_class?: ArgumentParserClass;
  action?: string | ActionClass;
  dest?: string;
  required?: boolean;
  help?: string;
  metavar?: string;
}

export interface SubArgumentParserOptions extends ArgumentParserOptions {
  aliases?: string[];
  /** More names, which show in no help or TAB. `dest` gets the command's own name for them. */
  hidden_aliases?: readonly string[];
  help?: string;
  deprecated?: boolean;
}

export interface Writable {
  write(message: string): unknown;
}
