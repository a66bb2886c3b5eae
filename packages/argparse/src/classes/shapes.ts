// The interfaces of parsers and groups. The classes in parser/ implement them and import everything else, so the other
// folders use these interfaces to avoid a cycle of imports.
import type { ArgumentParser as CoreParser, Plugin, Spec, TypeRule } from '@spargear/core';
import type { INSPECT, Keywords } from '../python.js';
import type { Action } from './action.js';
import type { HelpFormatter } from './formatters.js';
import type { Namespace } from './namespace.js';
import type {
  AdderOptions,
  ArgumentGroupOptions,
  ArgumentOptions,
  HelpFormatterFactory,
  MutuallyExclusiveGroupOptions,
  OptionRow,
  SnakeCaseSpec,
  SubparserOptions,
  Writable,
} from './options.js';
import type { WithOptionsOf } from './plugin-options.js';
import type { SubparsersAction } from './subparsers.js';

/** The arguments of `add_optional` and its kin: any number of names, and then perhaps the options. */
export type AdderCall<More = unknown> = string[] | [...names: string[], options: AdderOptions & More];

/** A parser or a group: anything that arguments can be added to. */
export interface ActionsContainer {
  /** The text that help shows before the arguments. */
  description: string | undefined;
  /** The characters that start an option. */
  prefix_chars: string;
  /** The default of each argument that is added without one. */
  argument_default: unknown;
  /** What adding a flag twice does: `'error'` throws, and `'resolve'` gives the flag to the later argument. */
  conflict_handler: string;
  /** The parser that this group belongs to. For a parser, itself. */
  readonly _parser: ArgumentParser;
  /** Registers a name for an action class or a converter: `register('type', 'hex', parseHex)` allows `type: 'hex'`. */
  register(registry_name: string, value: unknown, object: unknown): void;
  /** Returns what `register` stored under a name, or else `fallback`. */
  _registry_get(registry_name: string, value: unknown, fallback?: unknown): unknown;
  /** Sets defaults by key. A key that no argument has is added to the result as it is. */
  set_defaults(options: object): void;
  /** Returns the default for a key, whether an argument or `set_defaults` gave it. */
  get_default(dest: string): unknown;
  /** Adds a positional argument, given its name, or an option, given its flags. It takes one string value. */
  add_argument(name: string, ...names: string[]): Action;
  /**
   * Adds a positional argument, given its name, or an option, given its flags. The last argument holds the settings,
   * such as `type`, `default` and `help`.
   */
  add_argument(name: string, ...namesAndOptions: [...string[], ArgumentOptions]): Action;
  /** Adds a positional argument. A `default` makes it optional, and an `nargs` such as `'+'` makes it an array. */
  add_positional(...call: AdderCall): Action;
  /** Adds a positional argument that collects any number of values in an array. */
  add_positional_list(...call: AdderCall): Action;
  /** Adds an option that takes one value, unless `nargs` or `action` says otherwise. It may be `required`. */
  add_optional(...call: AdderCall): Action;
  /** Adds a boolean option, `false` by default. It also accepts `--no-…`, which help leaves out. */
  add_flag(...call: AdderCall): Action;
  /** Adds an option that collects its values in one flat array. Given values replace the default. */
  add_list(...call: AdderCall): Action;
  /** Adds an option that collects `KEY=VALUE` pairs in a `Map`. Given pairs replace the default. */
  add_dict(...call: AdderCall): Action;
  /** Adds one option for each key of a table, and returns the actions by key. The key `dry_run` gives `--dry-run`. */
  add_options<Key extends string>(table: Readonly<Record<Key, OptionRow>>): Record<Key, Action>;
  /** Adds an existing action to this container and to its parser. */
  _add_action(action: Action): Action;
}

/** A titled section of the help, as `add_argument_group` returns it. A parser also fits this type, as in argparse. */
export interface Group extends ActionsContainer {
  /** The heading of the section. */
  title?: string;
  /** Adds a group of arguments of which at most one may be given. Help lists them in this section. */
  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
}

/** Arguments of which at most one may be given, as `add_mutually_exclusive_group` returns them. */
export interface ExclusiveGroup extends ActionsContainer {
  /** Whether one of the arguments must be given. */
  required?: boolean;
}

/** A `Group` with the fields that the parser itself reads. */
export interface ArgumentGroup extends Group {
  /** The heading of the section. */
  title: string | undefined;
  /** The arguments in the section. */
  _group_actions: Action[];
}

/** An `ExclusiveGroup` with the fields that the parser itself reads. */
export interface MutuallyExclusiveGroup extends ExclusiveGroup {
  /** Whether one of the arguments must be given. */
  required: boolean;
  /** The arguments that exclude each other. */
  _group_actions: Action[];
  /** The parser or group that this group was added to. */
  readonly _container: ActionsContainer;
}

/** A parser, as actions and subcommands receive it. */
export interface ArgumentParser extends ActionsContainer {
  /** The program's name in help and errors. */
  prog: string;
  /** The usage line, if it is not the generated one. */
  usage?: string;
  /** The text that help shows after the arguments. */
  epilog?: string;
  /** What a `version` action prints if it has no `version` of its own. */
  version?: string;
  /** When `true`, `error` throws instead of printing and exiting, as in argparse 2.x. */
  debug?: boolean;
  /** The class that formats the help. */
  formatter_class: HelpFormatterFactory;
  /** The characters that mark an argument as a file of more arguments, such as `@`. */
  fromfile_prefix_chars?: string;
  /** Whether the constructor added `-h` and `--help`. */
  add_help: boolean;
  /** Whether a unique prefix of a long option is accepted. */
  allow_abbrev: boolean;
  /** Whether a usage error prints and exits. If not, it throws an `ArgumentError`. */
  exit_on_error: boolean;
  /** Whether an invalid choice gets a "maybe you meant" suggestion. */
  suggest_on_error: boolean;
  /** Whether help is coloured in a terminal. */
  color: boolean;
  /** The exit code of a usage error. `undefined` means 2. */
  usage_exit_code?: number;
  /** Whether a flag from `add_flag` takes a following `true` or `false` as its value. */
  flag_values?: boolean;

  // These are private in argparse, but programs use them, so they keep their names.

  /** All the arguments, in the order in which they were added. */
  _actions: Action[];
  /** The sections of the help, in order. */
  _action_groups: ArgumentGroup[];
  /** The groups of arguments that exclude each other. */
  _mutually_exclusive_groups: MutuallyExclusiveGroup[];
  /** The action for each flag. */
  _option_string_actions: Record<string, Action>;
  /** What `set_defaults` was given. */
  _defaults: Keywords;
  /** The default section for positional arguments. */
  _positionals: ArgumentGroup;
  /** The default section for options. */
  _optionals: ArgumentGroup;
  /** The section that lists the subcommands, once `add_subparsers` has been called. */
  _subparsers?: Group;

  /** @internal The names of actions and types, built in or added by `register`. */
  readonly _registries: Map<string, ReadonlyMap<unknown, unknown>>;
  /** @internal A core parser that only holds this parser's plugins and specs. It is created when the first is added. */
  _extensions?: CoreParser;
  /** @internal The plugins in use. The drop-in reports errors itself, so it calls their `formatError` hooks. */
  readonly _plugins: Pick<Plugin, 'name' | 'formatError'>[];
  /** @internal For a subcommand: its parent parser, and its name there. */
  _origin?: { parser: ArgumentParser; name: string };

  /**
   * Adds a spargear plugin to this parser and its subcommands. Call it before adding the arguments that need the
   * plugin's types or options. Those options, such as `env`, are typed on the parser that it returns.
   */
  use<Types extends TypeRule>(plugin: Plugin<unknown, Types>): WithOptionsOf<Types> & this;
  /** Lets `type: key` stand for a spec: an object that converts a value and can bring its own help and completion. */
  register_spec(key: unknown, spec: Spec | SnakeCaseSpec): this;
  /** The keys of the positional arguments, in the order in which they were added. */
  positional_dests(): string[];
  /** The keys of the options, including `help`, in the order in which they were added. */
  optional_dests(): string[];
  /** Adds a titled section to the help, and returns the group to add its arguments to. */
  add_argument_group(options?: ArgumentGroupOptions): Group;
  /** Adds a titled section to the help, and returns the group to add its arguments to. */
  add_argument_group(title?: string, description?: string): Group;
  /** Adds a group of arguments of which at most one may be given. */
  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
  /** Gives the parser subcommands. Call `add_parser` on the result for each one. */
  add_subparsers(options?: SubparserOptions): SubparsersAction;
  /** @internal Throws for a bad `%` format in an action's help, so that it is found when the argument is added. */
  _check_help(action: Action): void;
  /**
   * Parses `args`, by default the process's command line, into `namespace`, by default a new one. On `--help` or a
   * usage error it prints and exits.
   */
  parse_args<T extends object = Namespace>(args?: string[], namespace?: T): T;
  /** Like `parse_args`, but unrecognized arguments are returned beside the result and are no error. */
  parse_known_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]];
  /** Like `parse_args`, but options may stand between the values of a positional argument. */
  parse_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): T;
  /** Like `parse_known_args`, but options may stand between the values of a positional argument. */
  parse_known_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]];
  /** Splits one line of an `@file` into arguments. By default a line is one argument; override it to change that. */
  convert_arg_line_to_args(arg_line: string): string[];
  /** Returns the usage line. */
  format_usage(): string;
  /** Returns the whole help. */
  format_help(): string;
  /** Writes the usage line to `file`, by default standard output. */
  print_usage(file?: Writable): void;
  /** Writes the help to `file`, by default standard output. */
  print_help(file?: Writable): void;
  /** Writes `message`, if any, to standard error, and exits with the code `status`, by default 0. */
  exit(status?: number, message?: string): void;
  /** Writes the usage line and `message` to standard error, and exits with code 2, or with `usage_exit_code`. */
  error(message: string): void;
  /** Creates an instance of `formatter_class`. */
  _get_formatter(): HelpFormatter;
  /** Writes a text to `file`, by default standard error. Override it to redirect all of the parser's output. */
  _print_message(message: string | undefined, file?: Writable): void;
  /** The class name and the main settings, as Python prints a parser. */
  toString(): string;
  /** Makes `console.log` print the same as `toString`. */
  [INSPECT](): string;
}
