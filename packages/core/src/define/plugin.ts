import type { Argument } from '../model/definitions.js';
import type { ArgumentOption, PluginModel } from '../model/hooks.js';
import type { Spec } from '../model/spec.js';
import type { ArgumentParser } from '../parser.js';
import type { ArgsOf, Empty } from './infer/commands.js';
import type { LocalRulesOf } from './infer/locals.js';
import type { OptionRulesOf, RulesOf, TypeRule } from './infer/values.js';
import type { Subparsers } from './subcommands.js';

/** A plugin that adds `Args` to the result, and lets the adders take the types and options in `Types`. */
export interface Plugin<Args = Empty, Types extends TypeRule = never> extends PluginModel {
  /** Once, at `use`. Adds arguments; returning the parser carries their types. */
  setup?(parser: ArgumentParser): unknown;
  /** Once, at `use`. Adds commands beside the program's. Each one's handler runs as soon as it is parsed, and ends the parse. */
  commands?(commands: Subparsers<Empty, never, undefined>): unknown;
  /** Type names and their specs: short for a `resolveType` that looks names up. */
  readonly types?: Readonly<Record<string, Spec>>;
  /** Only a carrier of types: never set. A method, so that a plugin with types or options is still a plain `Plugin`. */
  readonly '~plugin'?: { args: Args; types(rule: Types): void };
}

/** What `use` takes: no function that has yet to be called, and `commands` may be data of the plugin's own. */
export interface Usable<Args, Types extends TypeRule> extends Omit<Plugin<Args, Types>, 'commands'> {
  readonly commands?: Plugin['commands'] | string | number | boolean | Iterable<unknown> | Record<string, unknown>;
  readonly [Symbol.hasInstance]?: 'call the function that makes the plugin: use(plugin())';
}

/**
 * Infers a plugin's type from what its `setup` returns, from its `types` and from its `argumentOptions`.
 * @example definePlugin({ name: 'quiet', setup: (parser) => parser.addFlag('--quiet', { global: true }) })
 */
export function definePlugin<
  Added = void,
  const Types extends Readonly<Record<string, Spec>> = Empty,
  Options extends readonly ArgumentOption[] = [],
>(
  plugin: Omit<PluginModel, 'argumentOptions'> & {
    setup?(parser: ArgumentParser<Empty, RulesOf<NoInfer<Types>> | OptionRulesOf<NoInfer<Options>[number]>>): Added;
    commands?(commands: Subparsers<Empty, RulesOf<NoInfer<Types>>, undefined>): unknown;
    readonly types?: Types;
    readonly argumentOptions?: Options;
  },
): Plugin<ArgsOf<Added>, RulesOf<Types> | OptionRulesOf<Options[number]> | LocalRulesOf<Added>> {
  return plugin as never;
}

/**
 * Declares an option for a plugin's `argumentOptions`. Its type is that of `check`'s first parameter.
 * @example const unit = defineArgumentOption('unit', (name: string) => { if (!UNITS.has(name)) throw new Error('unknown'); });
 */
export function defineArgumentOption<const Name extends string, Value>(
  name: Name,
  check: (value: Value, argument: Argument) => void,
): ArgumentOption<Name, Value> {
  return { name, check, of: (argument) => argument.pluginOptions[name] as Value | undefined };
}

/** A plugin's `types`, as the `resolveType` hook that they are short for. */
export function typeNameHooks({ name, programOnly, types = {} }: Plugin): PluginModel {
  return {
    name,
    programOnly,
    resolveType: (type) => (typeof type === 'string' && Object.hasOwn(types, type) ? types[type] : undefined),
  };
}
