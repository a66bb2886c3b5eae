// The public type of a plugin, and the helpers for writing one. Its hooks are in model/hooks.ts.
import type { Argument } from '../model/definitions.js';
import type { ArgumentOption, PluginModel } from '../model/hooks.js';
import type { Spec } from '../model/spec.js';
import type { ArgumentParser } from '../parser.js';
import type { ArgsOf, Empty } from './infer/commands.js';
import type { LocalRulesOf } from './infer/locals.js';
import type { OptionRulesOf, RulesOf, TypeRule } from './infer/values.js';
import type { Subparsers } from './subcommands.js';

/**
 * An object that extends a parser through `use()`: a name, and any of the hooks. `Args` is what it adds to the result.
 * `Types` is a union of what else it declares: `TypeRule`, `OptionRules` and `LocalRule`. `definePlugin` infers both.
 * @example
 * ```ts
 * const timing: Plugin = {
 *   name: 'timing',
 *   async aroundHandler(next) {
 *     console.time('run');
 *     return next().finally(() => console.timeEnd('run'));
 *   },
 * };
 * parser.use(timing);
 * ```
 */
export interface Plugin<Args = Empty, Types extends TypeRule = never> extends PluginModel {
  /**
   * Called once, by `use()`, to add arguments and `beforeHandler` functions. It cannot be async. Under `definePlugin`,
   * return the parser, and their types reach the program.
   */
  setup?(parser: ArgumentParser): unknown;
  /**
   * Called once, by `use()`, to add commands beside the program's, as `completion` is. Such a command's handler runs as
   * soon as it is parsed, under `parseArgs()` too, and ends the parse. No `beforeHandler` function runs for it.
   */
  commands?(commands: Subparsers<Empty, never, undefined>): unknown;
  /**
   * Specs by name, which arguments can then give as their `type`. It is short for a `resolveType` hook that looks names
   * up.
   */
  readonly types?: Readonly<Record<string, Spec>>;
  /**
   * Carries the plugin's types for the compiler. It is never set. `types` is a method so that any plugin fits plain
   * `Plugin`.
   */
  readonly '~plugin'?: { args: Args; types(rule: Types): void };
}

/** What `use()` takes: a plugin, but not the function that makes one. */
export interface Usable<Args, Types extends TypeRule> extends Omit<Plugin<Args, Types>, 'commands'> {
  /** The hook that adds commands. A plugin may also keep data of its own under this name. */
  readonly commands?: Plugin['commands'] | string | number | boolean | Iterable<unknown> | Record<string, unknown>;
  /** Every function has this property, so passing one gives a compile error with this advice. */
  readonly [Symbol.hasInstance]?: 'call the function that makes the plugin: use(plugin())';
}

/**
 * Makes a plugin, and infers its type from what its `setup` returns, from its `types` and from its `argumentOptions`.
 * @example
 * ```ts
 * const quiet = definePlugin({ name: 'quiet', setup: (parser) => parser.addFlag('--quiet', { global: true }) });
 * parser.use(quiet).parseArgs().quiet; // boolean
 * ```
 */
export function definePlugin<
  Added = void,
  const Types extends Readonly<Record<string, Spec>> = Empty,
  Options extends readonly ArgumentOption[] = [],
>(
  plugin: Omit<PluginModel, 'argumentOptions'> & {
    /**
     * Called once, by `use()`, to add arguments and `beforeHandler` functions. Return the parser, and their types reach
     * the program.
     */
    setup?(parser: ArgumentParser<Empty, RulesOf<NoInfer<Types>> | OptionRulesOf<NoInfer<Options>[number]>>): Added;
    /**
     * Called once, by `use()`, to add commands beside the program's. Such a command's handler runs as soon as it is
     * parsed.
     */
    commands?(commands: Subparsers<Empty, RulesOf<NoInfer<Types>>, undefined>): unknown;
    /** Specs by name, which arguments can then give as their `type`. */
    readonly types?: Types;
    /** The options that the plugin adds to every adder, each made by `defineArgumentOption`. */
    readonly argumentOptions?: Options;
  },
): Plugin<ArgsOf<Added>, RulesOf<Types> | OptionRulesOf<Options[number]> | LocalRulesOf<Added>> {
  return plugin as never;
}

/**
 * Declares an option that a plugin adds to every adder, for its `argumentOptions`. The option's type is that of
 * `check`'s first parameter. `check` is called for each argument that has the option, and throws an `Error` to reject
 * the value.
 * @example
 * ```ts
 * const unit = defineArgumentOption('unit', (name: string) => {
 *   if (name === '') throw new Error('it must not be empty');
 * });
 * parser.use(definePlugin({ name: 'units', argumentOptions: [unit] })).addOptional('--height', { unit: 'm' });
 * ```
 */
export function defineArgumentOption<const Name extends string, Value>(
  name: Name,
  check: (value: Value, argument: Argument) => void,
): ArgumentOption<Name, Value> {
  return { name, check, of: (argument) => argument.pluginOptions[name] as Value | undefined };
}

/** Turns a plugin's `types` into the `resolveType` hook that they are short for, as a plugin of the same name. */
export function typeNameHooks({ name, programOnly, types = {} }: Plugin): PluginModel {
  return {
    name,
    programOnly,
    resolveType: (type) => (typeof type === 'string' && Object.hasOwn(types, type) ? types[type] : undefined),
  };
}
