// What parsers and groups look like. An action is handed its parser, which is built on everything else, so all below
// `parser/` know it only by these types. The classes there implement them.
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

export type AdderCall<More = unknown> = string[] | [...names: string[], options: AdderOptions & More];

/** What parsers and groups share. */
export interface ActionsContainer {
  description: string | undefined;
  prefix_chars: string;
  argument_default: unknown;
  conflict_handler: string;
  readonly _parser: ArgumentParser;
  /** Gives a name to an `'action'` class or a `'type'` function. */
  register(registry_name: string, value: unknown, object: unknown): void;
  _registry_get(registry_name: string, value: unknown, fallback?: unknown): unknown;
  set_defaults(options: object): void;
  get_default(dest: string): unknown;
  add_argument(name: string, ...names: string[]): Action;
  add_argument(name: string, ...namesAndOptions: [...string[], ArgumentOptions]): Action;
  /** One positional, which a `default` makes optional. With `nargs`, a list. */
  add_positional(...call: AdderCall): Action;
  /** A positional that takes any number of words. */
  add_positional_list(...call: AdderCall): Action;
  /** An option with one value, unless `nargs` or `action` says otherwise. */
  add_optional(...call: AdderCall): Action;
  /** A boolean option, with a hidden `--no-…`. */
  add_flag(...call: AdderCall): Action;
  /** An option that gathers values into one flat array, which replaces the default. */
  add_list(...call: AdderCall): Action;
  /** An option that gathers `KEY=VALUE` words into a `Map`, which replaces the default. */
  add_dict(...call: AdderCall): Action;
  /** An option for each row. Its key is the `dest`, and in kebab case the flag. */
  add_options<Key extends string>(table: Readonly<Record<Key, OptionRow>>): Record<Key, Action>;
  /** Enters an action in the parser, and in this container. */
  _add_action(action: Action): Action;
}

/** What programs know as an `ArgumentGroup`. As in argparse's declarations, a parser is one too. */
export interface Group extends ActionsContainer {
  title?: string;
  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
}

/** What programs know as a `MutuallyExclusiveGroup`. Any container can stand in for one. */
export interface ExclusiveGroup extends ActionsContainer {
  required?: boolean;
}

/** A titled part of the help. */
export interface ArgumentGroup extends Group {
  title: string | undefined;
  _group_actions: Action[];
}

/** Arguments of which at most one may be given. */
export interface MutuallyExclusiveGroup extends ExclusiveGroup {
  required: boolean;
  _group_actions: Action[];
  readonly _container: ActionsContainer;
}

export interface ArgumentParser extends ActionsContainer {
  prog: string;
  usage?: string;
  epilog?: string;
  /** What the `version` action prints, if it was given none itself. */
  version?: string;
  /** From version 2: `error` throws, instead of printing and exiting. */
  debug?: boolean;
  formatter_class: HelpFormatterFactory;
  fromfile_prefix_chars?: string;
  add_help: boolean;
  allow_abbrev: boolean;
  exit_on_error: boolean;
  suggest_on_error: boolean;
  color: boolean;
  usage_exit_code?: number;
  flag_values?: boolean;

  // Programs reach for these, private as they are, so they keep argparse's names.
  _actions: Action[];
  _action_groups: ArgumentGroup[];
  _mutually_exclusive_groups: MutuallyExclusiveGroup[];
  _option_string_actions: Record<string, Action>;
  _defaults: Keywords;
  _positionals: ArgumentGroup;
  _optionals: ArgumentGroup;
  _subparsers?: Group;

  /** @internal */
  readonly _registries: Map<string, ReadonlyMap<unknown, unknown>>;
  /** @internal Holds the plugins and specs, once there are any. */
  _extensions?: CoreParser;
  /** @internal The same plugins, for the one hook that the drop-in calls itself. */
  readonly _plugins: Pick<Plugin, 'name' | 'formatError'>[];
  /** @internal For a subcommand: where it was added. */
  _origin?: { parser: ArgumentParser; name: string };

  /** Adds a spargear plugin, for this parser and its subcommands. Use it before the arguments that need its types. */
  use<Types extends TypeRule>(plugin: Plugin<unknown, Types>): WithOptionsOf<Types> & this;
  /** Lets `type: key` stand for a spargear spec. */
  register_spec(key: unknown, spec: Spec | SnakeCaseSpec): this;
  /** The keys of the positionals, in the order they were added. */
  positional_dests(): string[];
  /** The keys of the options, in the order they were added. As in ApeGears, `help` is one. */
  optional_dests(): string[];
  add_argument_group(options?: ArgumentGroupOptions): Group;
  add_argument_group(title?: string, description?: string): Group;
  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
  add_subparsers(options?: SubparserOptions): SubparsersAction;
  /** @internal A bad `%` format is reported where it is written, not when somebody asks for help. */
  _check_help(action: Action): void;
  parse_args<T extends object = Namespace>(args?: string[], namespace?: T): T;
  parse_known_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]];
  parse_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): T;
  parse_known_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]];
  /** Turns one line of an `@file` into words. */
  convert_arg_line_to_args(arg_line: string): string[];
  format_usage(): string;
  format_help(): string;
  print_usage(file?: Writable): void;
  print_help(file?: Writable): void;
  exit(status?: number, message?: string): void;
  error(message: string): void;
  _get_formatter(): HelpFormatter;
  _print_message(message: string | undefined, file?: Writable): void;
  toString(): string;
  [INSPECT](): string;
}
