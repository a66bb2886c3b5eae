// The options that programs pass to a parser and its methods, with the doc comments that an editor shows for them.
// Type parameters stand for what is inferred from a call: ../define/infer/options.ts says which adder has which
// options.
import type { WithAdded } from '../added.js';
import type { Io } from '../io/io.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';
import type { ActionFunction, ActionName, Occurrence } from './definitions.js';
import type { ParseContext } from './handler-context.js';
import type { HelpStyle } from './help.js';
import type { Nargs } from './nargs.js';

/** One entry of the `examples:` section of the help. */
export interface Example {
  /** The command line as it would be typed, with the program's name. */
  readonly command: string;
  /** What it does. */
  readonly help?: string;
}

/** The parser options that many commands can share, through `commandDefaults`. */
export type CommandDefaults = Omit<CommandOptions, 'prog' | 'usage' | 'description' | 'examples' | 'commandDefaults'>;

/** The options that a program and a subcommand both have. */
export interface CommandOptions {
  /**
   * The program's name in help and errors. By default, the running script's file name, and then a subcommand's name.
   */
  prog?: string;
  /** Replaces the generated usage line, after `usage: `. `false` leaves the line out. */
  usage?: string | false;
  /** What the program or command does. The help shows it below the usage line. */
  description?: string;
  /** Text for the end of the help. */
  epilog?: string;
  /**
   * Command lines for an `examples:` section of the help.
   * @example
   * ```ts
   * new ArgumentParser({ examples: [{ command: 'serve --port 80', help: 'listen on port 80' }] });
   * ```
   */
  examples?: readonly Example[];
  /** Adds the option `--version`, which prints this text and exits. */
  version?: string;
  /** The characters that start an option, such as `'-+'`. Default `'-'`. */
  prefixChars?: string;
  /**
   * The characters that mark a file of arguments: with `'@'`, `@file` stands for the lines of that file. Default none.
   */
  fromfilePrefixChars?: string;
  /** Splits the text of an `@file` into arguments. By default, each line is one argument. */
  splitArgumentFile?: (text: string) => readonly string[];
  /** Whether to accept an unambiguous start of a long option, such as `--verb` for `--verbose`. Default `true`. */
  allowAbbrev?: boolean;
  /** Whether `--col` is ambiguous even if `--color` and `--colour` are one option, as in Python. Default `false`. */
  strictAbbrev?: boolean;
  /** Whether to add `-h` and `--help`. Default `true`. */
  addHelp?: boolean;
  /**
   * What happens when two options have the same flag. The default, `'error'`, throws a `DefinitionError`. With
   * `'resolve'`, the later option takes the flag. An option that loses all its flags is removed, though its key stays
   * in the result's type.
   */
  conflictHandler?: 'error' | 'resolve';
  /**
   * Whether options may stand between the values of a positional list, as in `a.txt -v b.txt`. Default `true`, unless
   * there are subcommands, or a list that takes the rest of the command line.
   */
  intermixed?: boolean;
  /** Whether to add "did you mean" hints to errors. Default `true`. Subcommands inherit it. */
  suggestOnError?: boolean;
  /**
   * Reports errors in the order of Python's argparse: an unknown option comes last, with the values that follow it, and
   * a flag typed with a long dash is an ordinary value. Set it on the program. Default `false`.
   */
  argparseErrors?: boolean;
  /** The width, colours and layout of the help. Subcommands inherit it. */
  helpStyle?: HelpStyle;
  /**
   * Whether an empty command line prints the help to standard error and exits as a usage error does. Default `false`.
   */
  helpOnEmpty?: boolean;
  /**
   * Whether `true` or `false` after a flag is its value, as in `--color false`. Default `false`. Subcommands inherit
   * it.
   */
  flagValues?: boolean;
  /** The exit code of a usage error, from 1 to 255. Default 2. Subcommands inherit it. */
  usageExitCode?: number;
  /**
   * Options for every subcommand below this parser, at any depth. A subcommand's own options override them.
   * @example
   * ```ts
   * new ArgumentParser({ allowAbbrev: false, commandDefaults: { allowAbbrev: false } });
   * ```
   */
  commandDefaults?: CommandDefaults;
}

/**
 * The options of `new ArgumentParser()`. All are optional.
 * @example
 * ```ts
 * new ArgumentParser({ prog: 'serve', description: 'Serve a folder over HTTP.', version: '1.0.0' });
 * ```
 */
export interface ParserOptions<Parents = readonly never[]> extends CommandOptions {
  /**
   * Parsers to start from. This one gets a copy of their arguments, groups, defaults, specs, plugins and
   * `beforeHandler` functions, with their types, but not their `-h`.
   * @example
   * ```ts
   * const common = new ArgumentParser().addFlag('--verbose');
   * new ArgumentParser({ parents: [common] }).parseArgs().verbose;
   * ```
   */
  parents?: Parents;
  /**
   * Whether `parseArgs()` prints a usage error and exits. With `false`, it throws an `ArgumentError`. Default `true`.
   */
  exitOnError?: boolean;
  /**
   * Whether `run()` cleans up after Ctrl-C. The first SIGINT, SIGTERM or SIGHUP then aborts the context's `signal`,
   * gives the handler five seconds to end, runs the clean-ups, and ends the process by that signal. Default `false`,
   * because a handler that never awaits could not be interrupted.
   */
  handleSignals?: boolean;
  /**
   * Replaces parts of the process, as for a test: the arguments, the environment, the streams, `exit` and so on.
   * @example
   * ```ts
   * new ArgumentParser({ io: { argv: ['--help'], env: { NO_COLOR: '1' } } });
   * ```
   */
  io?: Partial<Io>;
}

/** The last parameter of `parseArgs`, `run` and the parser's other calls. */
export interface CallOptions {
  /** Replaces parts of the parser's `io`, such as `env` or `stdout`, for this call alone. */
  io?: Partial<Io>;
}

/** The options of `addParser`, which adds one subcommand. */
export interface SubcommandOptions<Parents = readonly never[]> extends CommandOptions {
  /** The command's line in the list of commands. By default, the first line of `description`. */
  help?: string;
  /** Other names for the command, such as `['ls']` for `list`. The result always holds the command's own name. */
  aliases?: readonly string[];
  /** Other names, such as former ones, that work only when typed in full. Help, completion and docs leave them out. */
  hiddenAliases?: readonly string[];
  /** The heading to list the command under in the help. */
  group?: string;
  /** Whether to leave the command out of help and completion. It still works. Default `false`. */
  hidden?: boolean;
  /** Prints a warning when the command is used. A string, such as `'use push'`, is added to the warning. */
  deprecated?: boolean | string;
  /**
   * Parsers whose arguments, groups, defaults, specs, plugins and `beforeHandler` functions the command starts with.
   */
  parents?: Parents;
}

/** The options of `addSubparsers`, which apply to the choice among the subcommands. */
export interface SubparsersOptions<Dest = string, Required = boolean, Default = string> {
  /**
   * The key in the result for the chosen command's name. Checking it narrows the result's type. By default there is
   * none.
   */
  dest?: Dest;
  /** Whether it is a usage error to give no command. Default `false`. */
  required?: Required;
  /**
   * The name of the command to use when the command line names none. It then gets the arguments that are not this
   * parser's.
   */
  default?: Default;
  /** The heading in the help for the commands that have no `group`. */
  title?: string;
  /** A paragraph below that heading. */
  description?: string;
  /** The help of the choice as a whole. */
  help?: string;
  /** What stands for the command in the usage line, such as `'COMMAND'`. By default, the names: `{add,list}`. */
  metavar?: string;
  /** Whether to leave all the commands out of help and completion. Default `false`. */
  hidden?: boolean;
  /** Called with the command's name as `value`, before the command's own arguments are parsed. */
  onMatch?: (occurrence: Occurrence<string>, context: HookContext) => unknown;
}

/** The same options where the parser alone calls `onMatch`, whose parameters then have their exact types. */
export interface AddSubparsers<Dest, Required, Default> extends Omit<
  SubparsersOptions<Dest, Required, Default>,
  'onMatch'
> {
  /** Called with the command's name as `value`, before the command's own arguments are parsed. */
  onMatch?: (occurrence: WithAdded<Occurrence<string>>, context: ParseContext) => unknown;
}

/** The options of `addArgumentGroup`. */
export interface GroupOptions {
  /** The heading of the group's section in the help. */
  title?: string;
  /** A paragraph below the heading. */
  description?: string;
}

/** The options of `addMutuallyExclusiveGroup`. */
export interface ExclusiveGroupOptions {
  /** Whether it is a usage error to give none of the group's arguments. Default `false`. */
  required?: boolean;
}

/** The options of every argument. `Whole` is its value before `postProcess`, and `Result` its value afterwards. */
export interface CommonOptions<Dest, Whole, Result> {
  /**
   * The argument's key in the result, or `false` for none. By default, its name or first long flag in camelCase:
   * `--dry-run` gives `dryRun`.
   */
  dest?: Dest;
  /** What the argument is for, as `--help` and tab completion show it. The default value is added for you. */
  help?: string;
  /** Whether to leave the argument out of help and completion. It still works. Default `false`. */
  hidden?: boolean;
  /**
   * Whether to keep the value and the default out of errors, help and generated docs, as for a token. Default `false`.
   */
  secret?: boolean;
  /** Prints a warning when the argument is used. A string, such as `'use --out'`, is added to the warning. */
  deprecated?: boolean | string;
  /**
   * Replaces the argument's whole value once the parse has succeeded, and may change its type. It is not called for
   * `undefined`. An `Error` that it throws becomes a usage error. If `type` is a function too, write `type` first.
   * @example
   * ```ts
   * parser.addList('--tags', { postProcess: (tags) => new Set(tags) }); // tags: Set<string>
   * ```
   */
  postProcess?: (value: Whole, context: ParseContext) => Result;
  /**
   * Called each time the argument appears on the command line. A positional's call may come after those of later
   * options: the occurrence's `position` gives the true order.
   * @example
   * ```ts
   * parser.addFlag('--trace', { onMatch: ({ flag, position }) => console.error(flag, position) });
   * ```
   */
  onMatch?: (occurrence: WithAdded<Occurrence>, context: ParseContext) => unknown;
}

/** The options of an argument that has flags, as opposed to a positional. */
export interface FlaggedOptions<Required> {
  /**
   * Whether it is a usage error to leave the option out. A value from a plugin, such as an environment variable, counts
   * as given. A required list or dict must not be empty. Default `false`.
   */
  required?: Required;
  /** Whether the option is accepted after a subcommand too, at any depth: `app push --verbose`. Default `false`. */
  global?: boolean;
  /**
   * Whether an abbreviation that also fits another option means that other one, instead of being ambiguous. Default
   * `true` for hidden options and those that plugins add, otherwise `false`. With `'always'` it gives way even to those, and to
   * hidden `--no-…` forms, so adding the option cannot change what an abbreviation means.
   */
  yieldAbbrev?: boolean | 'always';
  /** More flags for the same option, which work only when typed in full. Help, completion and docs leave them out. */
  hiddenFlags?: readonly string[];
  /**
   * Former flags of the option. They work as `hiddenFlags` do, and print a warning that names the present flag.
   * @example
   * ```ts
   * parser.addOptional('--output', { deprecatedFlags: ['--out-file'] });
   * ```
   */
  deprecatedFlags?: readonly string[];
}

/** The options of an argument that takes values. `Choices` is what the argument's `type` allows `choices` to be. */
export interface ValueOptions<Type, Choice, Choices = unknown> {
  /**
   * How to convert each value: `'string'` (the default), `'int'`, `'float'`, `'bigint'`, a function of the text, a
   * spec, or a type that a plugin adds, such as `'date'` from `@spargear/specs`. An `Error` that a function throws, or
   * a `NaN` that it returns, becomes a usage error.
   * @example
   * ```ts
   * parser.addOptional('--port', { type: 'int' }); // port: number | undefined
   * parser.addOptional('--site', { type: (text) => new URL(text) }); // site: URL | undefined
   * ```
   */
  type?: Type;
  /**
   * The values that are allowed, after conversion by `type`. They become the value's type, and help and tab completion
   * list them.
   * @example
   * ```ts
   * parser.addOptional('--mode', { choices: ['fast', 'safe'], default: 'safe' }); // mode: 'fast' | 'safe'
   * ```
   */
  choices?: readonly Choice[] & Choices;
  /**
   * What stands for the value in the help, such as `'FILE'` for `--out FILE`. An array names each of several values. By
   * default, the choices, or else the argument's name, in capitals for an option.
   */
  metavar?: string | readonly string[];
  /**
   * Suggests values for tab completion, which `@spargear/completion` provides: `'files'`, `'directories'`, or a
   * function of what has been typed so far.
   * @example
   * ```ts
   * parser.addOptional('--branch', { completer: async () => ['main', 'next'] });
   * ```
   */
  completer?: Completer;
}

/** The `default` of an argument that takes values. */
export interface DefaultOptions<Default> {
  /**
   * The value when the argument is not given. A string is converted by `type`. Without a default the value is
   * `undefined`, or empty for a list or dict. Each result gets its own copy of an array, map, set, date or plain
   * object.
   * @example
   * ```ts
   * parser.addOptional('--port', { type: 'int', default: 80 }); // port: number
   * parser.addOptional('--editor', { default: process.env.EDITOR }); // editor: string | undefined
   * ```
   */
  default?: Default;
}

/** The options of `addList` and `addDict`. */
export interface CollectionOptions extends DashOptions {
  /**
   * How many values each use of the option takes: a number, `'*'` for any number, or `'+'`, the default, for one or
   * more. With 1, as in `-e A -e B image`, the option leaves the following arguments alone.
   */
  nargs?: number | '*' | '+';
  /** Also splits each value at this text: with `','`, `a,b` is two values. A backslash before it prevents the split. */
  separator?: string;
  /** Whether given values replace the default. With `false`, they are added to it. Default `true`. */
  strictDefault?: boolean;
}

/** The options that `addList` has and `addDict` lacks. */
export interface ListOnlyOptions {
  /** Whether to accept `--no-NAME` too, which empties the list. Default `false`. */
  includeNegative?: boolean;
}

/** The options that only `addDict` has. */
export interface DictOptions<KeyType, Const = unknown> {
  /**
   * The value for a key that is given without `=`, as in `--define DEBUG`. It applies only to the first word after the
   * flag. A string is converted by `type`.
   */
  const?: Const;
  /** How to convert each key. It takes whatever `type` does. Default `'string'`. */
  keyType?: KeyType;
  /** What stands for the key in the help, before the `=`. Default `'KEY'`. */
  keyMetavar?: string;
}

/** The option for values that look like flags. */
export interface DashOptions {
  /**
   * Whether the next argument is the value even if it starts with a dash, as in `grep -e -foo`. With a number as
   * `nargs`, that many arguments are, up to a `--`. Default `false`.
   */
  allowDash?: boolean;
}

/** The options that only `addOptional` has. */
export interface OptionalOptions<Count, Const, Negative> extends DashOptions {
  /**
   * With `'?'`, the option may be given without a value, and then gives `const`. By default it needs exactly one. For
   * several values, use `addList`.
   * @example
   * ```ts
   * parser.addOptional('--color', { nargs: '?', const: 'always', default: 'auto' });
   * ```
   */
  nargs?: Count;
  /** With `nargs: '?'`, the value when the option is given without one. A string is converted by `type`. */
  const?: Const;
  /**
   * With `nargs: '?'`, whether a value must be attached, as in `--color=never`, so that `--color main` leaves `main`
   * alone.
   */
  requireEquals?: boolean;
  /** Whether to accept `--no-NAME` too, which gives `false`. Default `false`. */
  includeNegative?: Negative;
}

/** The options that only `addPositional` has. */
export interface PositionalOptions<Count, Required> {
  /**
   * With `'?'`, the argument may be left out, as with `required: false`. For several values, use `addPositionalList`.
   */
  nargs?: Count;
  /** Whether it is a usage error to leave the argument out. Default `true`, unless it has a `default`. */
  required?: Required;
}

/** The options that only `addPositionalList` has. */
export interface PositionalListOptions {
  /**
   * How many values to take: a number, `'*'` for any number, `'+'` for one or more, or `'...'` for the rest of the
   * command line, options too. Default `'*'`, or `'+'` if `required`.
   */
  nargs?: number | '*' | '+' | '...';
  /** Whether it is a usage error to give no value. Default `false`. */
  required?: boolean;
  /** Also splits each value at this text: with `','`, `a,b` is two values. A backslash before it prevents the split. */
  separator?: string;
  /**
   * Collects the rest of the command line, from the first argument that this command does not recognise, even if that
   * is an option. One leading `--` is dropped. Use it to forward arguments to another program.
   * @example
   * ```ts
   * parser.addPositional('image').addPositionalList('command', { passthrough: true }); // run alpine ls -l
   * ```
   */
  passthrough?: boolean;
  /**
   * Collects exactly the arguments after `--`, as in `git checkout main -- a.txt`. No other positional then gets them.
   */
  afterDashes?: boolean;
}

/** The options that only `addFlag` has. */
export interface FlagOptions<Default = boolean> {
  /** The value when the flag is not given. Default `false`. With `null`, an absent flag differs from `--no-NAME`. */
  default?: Default;
  /**
   * Whether to accept `--no-NAME` too. Default `true`. The help shows that form only if `default` is `true` or `null`.
   */
  includeNegative?: boolean;
}

/** The options that only `addArgument` has. */
export interface GeneralOptions<Action, Count, Const> extends DashOptions {
  /**
   * What each use of the argument does, as in Python's argparse:
   * - `'store'`, the default, keeps its value;
   * - `'store_true'`, `'store_false'` and `'store_const'` keep a fixed value;
   * - `'append'` and `'append_const'` add one item to an array, and `'extend'` adds all its values;
   * - `'count'` counts the uses, and gives `undefined` for none unless there is a `default`;
   * - `'help'` and `'version'` print and exit;
   * - a function gets the value and the previous result, and returns the new result.
   */
  action?: Action;
  /**
   * How many values each use takes: a number, `'?'` for at most one, `'*'` for any number, `'+'` for one or more,
   * `'...'` for the rest of the command line, or `'A...'` for the rest if it starts with a value. All but `'?'` give an
   * array. By default it takes one value.
   */
  nargs?: Count;
  /**
   * The value of `store_const` and `append_const`, and of an option with `nargs: '?'` that is given without a value.
   */
  const?: Const;
  /**
   * For `append`, `append_const` and `extend`: whether given values replace the default. Default `false`: they add to
   * it.
   */
  strictDefault?: boolean;
  /** The text that the `version` action prints. */
  version?: string;
  /** What the usage line shows instead of the first flag. */
  usage?: string;
}

/** An argument's functions, with the parameter types of the code that calls them. */
interface Callbacks {
  postProcess?: (value: unknown, context: HookContext) => unknown;
  onMatch?: (occurrence: Occurrence, context: HookContext) => unknown;
}

/** Every option of every adder, as the code that builds an argument sees them. */
export type AnyOptions = Omit<CommonOptions<string | false, unknown, unknown>, keyof Callbacks> &
  Callbacks &
  FlaggedOptions<boolean> &
  ValueOptions<unknown, unknown> &
  DefaultOptions<unknown> &
  DictOptions<unknown> &
  GeneralOptions<ActionName | ActionFunction, Nargs, unknown> &
  Omit<PositionalListOptions & OptionalOptions<never, never, boolean>, 'nargs' | 'const'>;
