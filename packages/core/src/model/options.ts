// The options that users pass. Type parameters are inferred from the call: see ../define/infer.
import type { WithAdded } from '../added.js';
import type { Io } from '../io/io.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';
import type { ActionFunction, ActionName, Occurrence } from './definitions.js';
import type { ParseContext } from './handler-context.js';
import type { HelpStyle } from './help.js';
import type { Nargs } from './nargs.js';

export interface Example {
  /** As it would be typed, with the program's name. */
  readonly command: string;
  readonly help?: string;
}

/** The parser options that it makes sense for many commands to share. */
export type CommandDefaults = Omit<CommandOptions, 'prog' | 'usage' | 'description' | 'examples' | 'commandDefaults'>;

export interface CommandOptions {
  /** The program's name in help and errors. By default, the running script's file name. */
  prog?: string;
  /** Replaces the generated usage line, after `usage: `. `false` leaves the line out. */
  usage?: string | false;
  description?: string;
  epilog?: string;
  /** A section of the help. */
  examples?: readonly Example[];
  /** Adds `--version`, which prints this. */
  version?: string;
  /** The characters that start an option. Default `'-'`. */
  prefixChars?: string;
  /** With `'@'`, the word `@file` stands for the lines of that file. */
  fromfilePrefixChars?: string;
  /** Cuts the text of an `@file` into words. By default each line is one. */
  splitArgumentFile?: (text: string) => readonly string[];
  /** Accept an unambiguous start of a long option. Default `true`. */
  allowAbbrev?: boolean;
  /** As in CPython, the start of two flags is ambiguous even if both are one argument's. */
  strictAbbrev?: boolean;
  /** Add `-h` and `--help`. Default `true`. */
  addHelp?: boolean;
  /** With `'resolve'`, a later argument takes a flag from an earlier one. Default `'error'`. */
  conflictHandler?: 'error' | 'resolve';
  /** Let options stand between a positional's words. Default `true`, unless there are subcommands or a remainder. */
  intermixed?: boolean;
  /** Add "did you mean" hints to errors. Default `true`. */
  suggestOnError?: boolean;
  /**
   * Reports errors in the order of Python's argparse: an unknown option comes last, with the values that follow it, and a
   * flag typed with a long dash is an ordinary value. Set it on the program. Default `false`.
   */
  argparseErrors?: boolean;
  helpStyle?: HelpStyle;
  /** With no words at all, prints the help to stderr and ends as a usage error does. */
  helpOnEmpty?: boolean;
  /** A `true` or `false` after a flag is its value. Commands inherit it. */
  flagValues?: boolean;
  /** The status of a usage error. Default 2. Commands inherit it. */
  usageExitCode?: number;
  /** Options that every command below starts from. */
  commandDefaults?: CommandDefaults;
}

export interface ParserOptions<Parents = readonly never[]> extends CommandOptions {
  /** Parsers whose arguments, defaults, specs and plugins this one starts with. */
  parents?: Parents;
  /** With `false`, a mistake throws an `ArgumentError` instead of printing and exiting. */
  exitOnError?: boolean;
  /**
   * Under `run()`, the first SIGINT, SIGTERM or SIGHUP aborts the context's `signal`, gives the handler five seconds to end,
   * closes what was opened, and ends the process. A handler that never awaits cannot be interrupted then.
   */
  handleSignals?: boolean;
  /** Replaces parts of the process: arguments, environment, output, exit. */
  io?: Partial<Io>;
}

export interface CallOptions {
  /** Replaces parts of the parser's `io`, for this call alone. */
  io?: Partial<Io>;
}

export interface SubcommandOptions<Parents = readonly never[]> extends CommandOptions {
  /** Its line in the list of commands. By default, the first line of `description`. */
  help?: string;
  aliases?: readonly string[];
  /** More names, which count only when typed whole, and show in no help, TAB or doc. */
  hiddenAliases?: readonly string[];
  /** The heading that it is listed under. */
  group?: string;
  hidden?: boolean;
  deprecated?: boolean | string;
  parents?: Parents;
}

export interface SubparsersOptions<Dest = string, Required = boolean, Default = string> {
  /** The key that holds the chosen command's name, and tells the results apart. */
  dest?: Dest;
  required?: Required;
  /** The command that gets the line, unless the first word that is not this parser's own names another. */
  default?: Default;
  /** The heading of the commands that have no `group`. */
  title?: string;
  description?: string;
  help?: string;
  metavar?: string;
  hidden?: boolean;
  /** Called before the command's own words are parsed. */
  onMatch?: (occurrence: WithAdded<Occurrence<string>>, context: ParseContext) => unknown;
}

export interface GroupOptions {
  title?: string;
  description?: string;
}

export interface ExclusiveGroupOptions {
  /** One of the group's arguments must be given. */
  required?: boolean;
}

/** What every argument accepts. `Whole` is the value before `postProcess`, and `Result` after. */
export interface CommonOptions<Dest, Whole, Result> {
  /** The key in the result, or `false` for none. By default, the name or first long flag in camelCase. */
  dest?: Dest;
  help?: string;
  /** Leaves it out of help and completion. */
  hidden?: boolean;
  /** Keeps its value and default out of errors, help and generated docs. */
  secret?: boolean;
  /** Warns when it is used. A string is added to the warning. */
  deprecated?: boolean | string;
  /** Replaces the whole value, once the parse has succeeded. Not called for `undefined`. */
  postProcess?: (value: Whole, context: ParseContext) => Result;
  /** Called each time the argument is matched. Positionals may come after later options: see `positions`. */
  onMatch?: (occurrence: WithAdded<Occurrence>, context: ParseContext) => unknown;
}

/** For arguments that have flags. */
export interface FlaggedOptions<Required> {
  required?: Required;
  /** Accepted after a subcommand too. */
  global?: boolean;
  /** Gives way when an abbreviation also fits another option. Default `true` for hidden and plugin options. */
  yieldAbbrev?: boolean;
  /** More flags of the same argument, which count only when typed whole, and show in no help, TAB or doc. */
  hiddenFlags?: readonly string[];
  /** As `hiddenFlags`, with a warning that names the present flag. */
  deprecatedFlags?: readonly string[];
}

/** For arguments that take words. */
export interface ValueOptions<Type, Choice> {
  /** `'string'` (the default), `'int'`, `'float'`, `'bigint'`, a function of the text, a spec, or a plugin's type. */
  type?: Type;
  /** The converted values that are allowed. */
  choices?: readonly Choice[];
  /** Stands for the value in help. An array names each of several values. */
  metavar?: string | readonly string[];
  completer?: Completer;
}

export interface CollectionOptions extends DashOptions {
  /** How many values each use takes. Default `'+'`. */
  nargs?: number | '*' | '+';
  /** Also splits each word at this text, unless a backslash precedes it. */
  separator?: string;
  /** With `false`, given values are added to the default instead of replacing it. */
  strictDefault?: boolean;
}

export interface ListOnlyOptions {
  /** Also accept `--no-…`, which empties the list. */
  includeNegative?: boolean;
}

export interface DictOptions<KeyType, Const = unknown> {
  /** The value of a first word that has no `=`. Text is converted by `type`. */
  const?: Const;
  keyType?: KeyType;
  keyMetavar?: string;
}

export interface DashOptions {
  /** The next word is the value, whatever it starts with. With a count as `nargs`, any words before a `--` are. */
  allowDash?: boolean;
}

export interface OptionalOptions<Count, Const, Negative> extends DashOptions {
  nargs?: Count;
  /** The value when it is given bare, under `nargs: '?'`. */
  const?: Const;
  /** With `nargs: '?'`: only `--x=v` gives a value, and the next word is never taken. */
  requireEquals?: boolean;
  /** Also accept `--no-…`, which gives `false`. */
  includeNegative?: Negative;
}

export interface PositionalListOptions {
  nargs?: number | '*' | '+' | '...';
  required?: boolean;
  separator?: string;
  /** Takes all from the first word that is not this command's, be it an option, and drops one leading `--`. */
  passthrough?: boolean;
  /** Takes exactly the words after `--`, which no other positional then gets. */
  afterDashes?: boolean;
}

export interface FlagOptions<Default = boolean> {
  /** With `null`, a flag that is absent differs from one that is turned off. */
  default?: Default;
  /** Also accept `--no-…`. Default `true`. */
  includeNegative?: boolean;
}

export interface GeneralOptions<Action, Count, Const> extends DashOptions {
  action?: Action;
  nargs?: Count;
  /** The value of `store_const`, `append_const`, and an option with `nargs: '?'` that is given bare. */
  const?: Const;
  /** For `append`, `append_const` and `extend`: given values replace the default. */
  strictDefault?: boolean;
  /** What the `version` action prints. */
  version?: string;
  /** What the usage line shows instead of the first flag. */
  usage?: string;
}

/** An argument's functions, in the terms of the code that calls them. */
interface Callbacks {
  postProcess?: (value: unknown, context: HookContext) => unknown;
  onMatch?: (occurrence: Occurrence, context: HookContext) => unknown;
}

/** Every option of every adder, as the code that builds an argument sees them. */
export type AnyOptions = Omit<CommonOptions<string | false, unknown, unknown>, keyof Callbacks> &
  Callbacks &
  FlaggedOptions<boolean> &
  ValueOptions<unknown, unknown> &
  DictOptions<unknown> &
  GeneralOptions<ActionName | ActionFunction, Nargs, unknown> &
  Omit<PositionalListOptions & OptionalOptions<never, never, boolean>, 'nargs' | 'const'> & { default?: unknown };
