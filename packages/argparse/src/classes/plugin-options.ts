// Types only. After `use(plugin)`, these let the `add_…` methods accept the plugin's argument options, such as `env`.
// `Rules` is the union of what the plugins declare: one `OptionRule` for each option, with its name and value type.
import type { OptionRule, Plugin, TypeRule } from '@spargear/core';
import type { Action } from './action.js';
import type {
  ArgumentGroupOptions,
  ArgumentOptions,
  MutuallyExclusiveGroupOptions,
  OptionRow,
  SubArgumentParserOptions,
  SubparserOptions,
} from './options.js';
import type { AdderCall, ExclusiveGroup, Group, ArgumentParser } from './shapes.js';
import type { SubparsersAction } from './subparsers.js';

/** Turns `requiredUnless` into `required_unless`. */
type SnakeCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : Name;

/** The options object for `Rules`: one optional snake_case property for each option. */
type OptionsOf<Rules> = {
  [Rule in Rules as Rule extends OptionRule<infer Name, unknown> ? SnakeCase<Name> : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/** What `use` adds to a parser's type. It is `unknown`, which adds nothing, for a plugin without argument options. */
export type WithOptionsOf<Rules> = keyof OptionsOf<Rules> extends never ? unknown : ParserWithPluginOptions<Rules>;

/** The methods that add arguments, typed to accept plugins' options too. You get this type from `use`. */
export interface AddersWithPluginOptions<Rules> {
  /** Adds a positional argument or an option, as in argparse. The options may include those of the plugins in use. */
  add_argument(name: string, ...namesAndOptions: [...string[], ArgumentOptions & OptionsOf<Rules>]): Action;
  /** Adds a positional argument. A `default` makes it optional. */
  add_positional(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds a positional argument that collects any number of values in an array. */
  add_positional_list(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds an option that takes one value. */
  add_optional(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds a boolean option, which also accepts `--no-…`. */
  add_flag(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds an option that collects its values in one flat array. */
  add_list(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds an option that collects `KEY=VALUE` pairs in a `Map`. */
  add_dict(...call: AdderCall<OptionsOf<Rules>>): Action;
  /** Adds one option for each key of a table, and returns the actions by key. */
  add_options<Key extends string>(table: Readonly<Record<Key, OptionRow & OptionsOf<Rules>>>): Record<Key, Action>;
}

/** An argument group whose methods accept plugins' options too. */
export interface GroupWithPluginOptions<Rules> extends AddersWithPluginOptions<Rules> {
  /** Adds a group of arguments of which at most one may be given. */
  add_mutually_exclusive_group(
    options?: MutuallyExclusiveGroupOptions,
  ): AddersWithPluginOptions<Rules> & ExclusiveGroup;
}

/** A parser that accepts plugins' options, as do its groups and subcommands. `use` returns it. */
export interface ParserWithPluginOptions<Rules> extends GroupWithPluginOptions<Rules> {
  /** Adds another plugin. The parser that it returns accepts the options of all the plugins. */
  use<More extends TypeRule>(plugin: Plugin<unknown, More>): ParserWithPluginOptions<Rules | More> & this;
  /** Adds a titled section to the help, and returns the group to add its arguments to. */
  add_argument_group(options?: ArgumentGroupOptions): GroupWithPluginOptions<Rules> & Group;
  /** Adds a titled section to the help, and returns the group to add its arguments to. */
  add_argument_group(title?: string, description?: string): GroupWithPluginOptions<Rules> & Group;
  /** Gives the parser subcommands. Call `add_parser` on the result for each one. */
  add_subparsers(options?: SubparserOptions): {
    /** Adds a subcommand and returns its parser. */
    add_parser(name: string, options?: SubArgumentParserOptions): ParserWithPluginOptions<Rules> & ArgumentParser;
  } & SubparsersAction;
}
