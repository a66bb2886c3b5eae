import type { Hooks } from '../model/hooks.js';
import type { Spec } from '../model/spec.js';
import type { ArgumentParser } from '../parser.js';
import type { ArgsOf, Empty } from './infer/commands.js';
import type { RulesOf, TypeRule } from './infer/values.js';

/** A plugin that adds `Args` to the result, and lets `type` be any of `Types`. */
export interface Plugin<Args = Empty, Types extends TypeRule = never> extends Hooks {
  /** Once, at `use`. Adds arguments; returning the parser carries their types. */
  setup?(parser: ArgumentParser): unknown;
  /** Type names and their specs: short for a `resolveType` that looks names up. */
  readonly types?: Readonly<Record<string, Spec>>;
  /** Only a carrier of types: never set. */
  readonly '~plugin'?: { args: Args; types: Types };
}

/**
 * Infers a plugin's type from what its `setup` returns and from its `types`.
 * @example definePlugin({ name: 'quiet', setup: (parser) => parser.addFlag('--quiet', { global: true }) })
 */
export function definePlugin<Added = void, const Types extends Readonly<Record<string, Spec>> = Empty>(
  plugin: Hooks & { setup?(parser: ArgumentParser<Empty, RulesOf<NoInfer<Types>>>): Added; readonly types?: Types },
): Plugin<ArgsOf<Added>, RulesOf<Types>> {
  return plugin as Plugin<ArgsOf<Added>, RulesOf<Types>>;
}

/** A plugin's `types`, as the `resolveType` hook that they are short for. */
export function typeNameHooks({ name, types = {} }: Pick<Plugin, 'name' | 'types'>): Hooks {
  return {
    name,
    resolveType: (type) => (typeof type === 'string' && Object.hasOwn(types, type) ? types[type] : undefined),
  };
}
