// The option types of the public API. Their names and fields follow the declarations of npm's argparse.
import type { Completer, HookContext, Occurrence, Spec } from '@spargear/core';
import type { Action } from './action.js';
import type { HelpFormatter } from './formatters.js';
import type { ArgumentParser } from './shapes.js';

/**
 * How many values an argument takes: an exact count, `'?'` for one or none, `'*'` for any number, `'+'` for at least
 * one, or `REMAINDER` for the rest of the command line. All but `'?'` give an array.
 */
export type Nargs = number | '?' | '*' | '+' | 'A...' | '...' | '==SUPPRESS==';

/** A spec whose methods are named in snake_case, as in ApeGears. A spec is an object that defines a type of value. */
export interface SnakeCaseSpec extends Omit<Spec, 'fromString'> {
  /** Converts one value from text. Throw an `Error` to reject it. */
  from_string(text: string): unknown;
  /** Replaces the argument's final value after a successful parse. */
  post_process?(value: unknown): unknown;
}

/** What `type` accepts: a name such as `'int'`, a function or class that takes the text, a spec, or a plugin's type. */
export type ArgumentType =
  string | ((value: string) => unknown) | (new (value: string) => unknown) | Spec | SnakeCaseSpec | object;

/** The settings of one argument, for `add_argument`. */
export interface ArgumentOptions {
  /**
   * What to do when the argument is given: `'store'` (the default), `'store_true'`, `'store_false'`, `'store_const'`,
   * `'append'`, `'append_const'`, `'extend'`, `'count'`, `'help'`, `'version'`, or a subclass of `Action`.
   */
  action?: string | ActionClass;
  /** The flags, as an action's constructor receives them. `add_argument` takes them from its own arguments. */
  option_strings?: string[];
  /** The key in the result. By default, the first long flag with `_` for `-`: `--dry-run` gives `dry_run`. */
  dest?: string;
  /** How many values the argument takes: a count, `'?'`, `'*'` or `'+'`. By default, one. */
  nargs?: Nargs;
  /** The value that `store_const` and `append_const` store, or that `nargs: '?'` gives when the flag has no value. */
  const?: unknown;
  /** The value when the argument is not given. A string is converted by `type`. `SUPPRESS` leaves the key out. */
  default?: unknown;
  /**
   * Converts each value: `'int'`, `'float'`, `'str'` (the default), a function, a class or a spec. A function rejects a
   * value by throwing an `ArgumentTypeError` or a `TypeError`.
   */
  type?: ArgumentType;
  /** The values that are allowed, compared after conversion. For a `Map` or an object, its keys. */
  choices?: string | readonly unknown[] | object;
  /** Whether leaving an option out is an error. Default `false`. */
  required?: boolean;
  /** The description in the help. It may use `%(default)s` and `%(prog)s`; write `%%` for `%`. `SUPPRESS` hides it. */
  help?: string;
  /** The placeholder for the value in the help, or one for each value. By default, an option's `dest` in capitals. */
  metavar?: string | string[];
  /** The text that `action: 'version'` prints. It may use `%(prog)s`. */
  version?: string;
  /** Prints a warning when the argument is used. Default `false`. */
  deprecated?: boolean;
  /** For `append`, `append_const` and `extend`: given values replace the default. By default they are added to it. */
  strict_default?: boolean;
  /** Replaces the final value after a successful parse, unless it is absent. `context.args` holds the other values. */
  post_process?(value: unknown, context: HookContext): unknown;
  /** Suggests values for tab completion, with the `completion` plugin. */
  completer?: Completer;
  /** Keeps the value, default and choices out of errors and help. It does not work with a custom `action`. */
  secret?: boolean;
  /** More flags for the same option. They work only when typed in full, and help and tab completion leave them out. */
  hidden_flags?: readonly string[];
  /** Like `hidden_flags`, but using one prints a warning that names the current flag. */
  deprecated_flags?: readonly string[];
}

/** The settings for `add_positional`, `add_optional`, `add_flag` and the other methods that argparse lacks. */
export interface AdderOptions extends Omit<ArgumentOptions, 'option_strings'> {
  /** For a list or a dict: also splits each value at this text, so that `','` allows `--tags a,b`. */
  separator?: string;
  /** For a dict: converts each key, as `type` does each value. By default, keys are strings. */
  key_type?: ArgumentType;
  /** For a dict: the placeholder for a key in the help. Default `KEY`. */
  key_metavar?: string;
  /** Also accepts `--no-…`, which turns a flag off or empties a list. By default only `add_flag` does. */
  include_negative?: boolean;
  /** With `nargs: '?'`: a value must be attached, as in `--color=always`, so the next argument is never taken. */
  require_equals?: boolean;
  /** Takes the next argument as the value even if it starts with a dash. Default `false`. */
  allow_dash?: boolean;
  /**
   * For a positional list: collects the rest of the command line, from the first argument that this command does not
   * recognise, even an option. Use it to forward arguments to another program.
   */
  passthrough?: boolean;
  /** For a positional list: collects only the arguments after `--`. */
  after_dashes?: boolean;
  /** Accepts the option after the name of a subcommand too. Default `false`. */
  global?: boolean;
  /** Called each time the argument is matched on the command line, with its converted value. */
  on_match?(occurrence: Occurrence, context: HookContext): unknown;
}

/** The settings of one option in the table of `add_options`. */
export interface OptionRow extends Omit<AdderOptions, 'dest' | 'action' | 'metavar'> {
  /**
   * The kind of option: `'flag'`, `'list'`, `'dict'` or `'count'`. By default, an option with one value. The type
   * allows any string, so that a table in a variable needs no `as const`.
   */
  kind?: 'flag' | 'list' | 'dict' | 'count' | (string & NonNullable<unknown>);
  /** A one-letter flag, in addition to the long flag that is made from the key. */
  short?: string;
  /** All the option's flags, in place of those made from the key and `short`. */
  flags?: readonly string[];
  /** The placeholder for the value in the help, or one for each value. */
  metavar?: string | readonly string[];
}

/** What the constructor of an `Action` receives: the options of `add_argument`, with the flags and `dest` filled in. */
export interface ActionConstructorOptions extends ArgumentOptions {
  /** The flags, such as `['-v', '--verbose']`. Empty for a positional argument. */
  option_strings: string[];
  /** The key of the value in the result. */
  dest: string;
}

/** `Action` or a subclass of it, as the `action` option accepts. */
export interface ActionClass {
  new (options: ActionConstructorOptions): Action;
  /** The class's prototype. */
  readonly prototype: Action;
}

/** What the constructor of a `HelpFormatter` receives. */
export interface HelpFormatterOptions {
  /** The program's name, which replaces `%(prog)s`. */
  prog: string;
  /** The indent of each level, in columns. Default 2. */
  indent_increment?: number;
  /** The furthest column at which an argument's description may start. Default 24. */
  max_help_position?: number;
  /** The width of the help. By default, 2 less than `COLUMNS`, the terminal's width or 80. */
  width?: number;
  /** Accepted, as in argparse, but the parser's own `color` option decides. */
  color?: boolean;
}

/** `HelpFormatter` or a subclass of it. */
export interface HelpFormatterClass {
  new (options: HelpFormatterOptions): HelpFormatter;
  /** The class's prototype. */
  readonly prototype: HelpFormatter;
}

/** What `formatter_class` accepts: a formatter class, or a function that creates a formatter. */
export type HelpFormatterFactory = HelpFormatterClass | ((options: HelpFormatterOptions) => HelpFormatter);

/** The options of `add_argument_group`. */
export interface ArgumentGroupOptions {
  /** The heading of the group's section in the help. */
  title?: string;
  /** The text under the heading. */
  description?: string;
  /** The characters that start an option of this group. By default, the parser's. */
  prefix_chars?: string;
  /** The default of each argument in the group that has none. By default, the parser's. */
  argument_default?: unknown;
  /** What adding a flag twice does: `'error'` or `'resolve'`. By default, the parser's. */
  conflict_handler?: string;
}

/** The options of `add_mutually_exclusive_group`. */
export interface MutuallyExclusiveGroupOptions {
  /** Whether one of the group's arguments must be given. Default `false`. */
  required?: boolean;
}

/** The options of `new ArgumentParser()`. */
export interface ArgumentParserOptions {
  /** The program's name in help and errors. By default, the file name of the script. */
  prog?: string;
  /** Replaces the generated usage line. It may use `%(prog)s`. */
  usage?: string;
  /** The text that help shows before the arguments. */
  description?: string;
  /** The text that help shows after the arguments. */
  epilog?: string;
  /** Parsers whose arguments, defaults and plugins this one also gets. Create them with `add_help: false`. */
  parents?: ArgumentParser[];
  /** The class that formats the help, such as `RawTextHelpFormatter`. Default `HelpFormatter`. */
  formatter_class?: HelpFormatterFactory;
  /** The characters that start an option. Default `'-'`. */
  prefix_chars?: string;
  /** With `'@'`, the argument `@file` is replaced by the lines of that file. Off by default. */
  fromfile_prefix_chars?: string;
  /** The default of each argument that has none. `SUPPRESS` leaves absent arguments out of the result. */
  argument_default?: unknown;
  /** What adding a flag twice does: `'error'` (the default) throws; `'resolve'` gives it to the later argument. */
  conflict_handler?: string;
  /** Adds `-h` and `--help`. Default `true`. */
  add_help?: boolean;
  /** Accepts a unique prefix of a long option, such as `--verb` for `--verbose`. Default `true`. */
  allow_abbrev?: boolean;
  /** With `false`, a usage error throws an `ArgumentError` instead of printing and exiting. Default `true`. */
  exit_on_error?: boolean;
  /** Adds "maybe you meant" to the error for a misspelt choice or command. Default `false`. */
  suggest_on_error?: boolean;
  /** Colours the help in a terminal. Default `true`. */
  color?: boolean;
  /** The exit code of a usage error, from 1 to 255. Default 2. Subcommands inherit it. */
  usage_exit_code?: number;
  /** Lets a flag from `add_flag` take a following `true` or `false`. Default `false`. Subcommands inherit it. */
  flag_values?: boolean;
}

/** `ArgumentParser` or a subclass of it, as the `parser_class` option accepts. */
export interface ArgumentParserClass {
  new (options?: ArgumentParserOptions): ArgumentParser;
  /** The class's prototype. */
  readonly prototype: ArgumentParser;
}

/** The options of `add_subparsers`. */
export interface SubparserOptions {
  /** Lists the commands in a help section with this heading. By default they are among the positional arguments. */
  title?: string;
  /** The text under that heading, which is then `subcommands` by default. */
  description?: string;
  /** What precedes a command's name in its usage line. By default, the program's name and its positional arguments. */
  prog?: string;
  /** The class of the commands' parsers. By default, that of this parser. */
  parser_class?: ArgumentParserClass;
  /** The action class that holds the commands, or its registered name. Default `'parsers'`. */
  action?: string | ActionClass;
  /** The key under which the result holds the command's name. By default it is not stored. */
  dest?: string;
  /** Whether leaving the command out is an error. Default `false`. */
  required?: boolean;
  /** The description of the list of commands in the help. */
  help?: string;
  /** The placeholder for the command in the help. By default, all the names in braces. */
  metavar?: string;
}

/** The options of `add_parser`: those of any parser, and those that name and describe the command. */
export interface SubArgumentParserOptions extends ArgumentParserOptions {
  /** Other names of the command. The result holds the name as it was typed. */
  aliases?: string[];
  /** Other names, which help and tab completion leave out. For these, the result holds the command's own name. */
  hidden_aliases?: readonly string[];
  /** The command's description in its parent's help. Without it, the command gets no line there. */
  help?: string;
  /** Prints a warning when the command is used. Default `false`. */
  deprecated?: boolean;
}

/** Where help or a message can be written, such as `process.stdout`. */
export interface Writable {
  /** Writes the text. */
  write(message: string): unknown;
}
