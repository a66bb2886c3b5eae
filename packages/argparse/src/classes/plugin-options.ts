// Only types: after `use`, the adders take the options that the plugin declares.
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

type SnakeCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : Name;

type OptionsOf<Rules> = {
  [Rule in Rules as Rule extends OptionRule<infer Name, unknown> ? SnakeCase<Name> : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/** What a plugin with these rules adds to a parser's type. Most add nothing. */
export type WithOptionsOf<Rules> = keyof OptionsOf<Rules> extends never ? unknown : ParserWithPluginOptions<Rules>;

/** The adders, with the options in `Rules`. */
export interface AddersWithPluginOptions<Rules> {
  add_argument(name: string, ...namesAndOptions: [...string[], ArgumentOptions & OptionsOf<Rules>]): Action;
  add_positional(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_positional_list(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_optional(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_flag(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_list(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_dict(...call: AdderCall<OptionsOf<Rules>>): Action;
  add_options<Key extends string>(table: Readonly<Record<Key, OptionRow & OptionsOf<Rules>>>): Record<Key, Action>;
}

export interface GroupWithPluginOptions<Rules> extends AddersWithPluginOptions<Rules> {
  add_mutually_exclusive_group(
    options?: MutuallyExclusiveGroupOptions,
  ): AddersWithPluginOptions<Rules> & ExclusiveGroup;
}

/** The part of a parser that hands the options in `Rules` on, to its groups and subcommands. */
export interface ParserWithPluginOptions<Rules> extends GroupWithPluginOptions<Rules> {
  use<More extends TypeRule>(plugin: Plugin<unknown, More>): ParserWithPluginOptions<Rules | More> & this;
  add_argument_group(options?: ArgumentGroupOptions): GroupWithPluginOptions<Rules> & Group;
  add_argument_group(title?: string, description?: string): GroupWithPluginOptions<Rules> & Group;
  add_subparsers(options?: SubparserOptions): {
    add_parser(name: string, options?: SubArgumentParserOptions): ParserWithPluginOptions<Rules> & ArgumentParser;
  } & SubparsersAction;
}
