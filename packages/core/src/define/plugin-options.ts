// The options that plugins add to every adder, such as `env`: who owns each name, and how they are taken out of a call
// and checked.
import { DefinitionError } from '../errors/classes.js';
import type { Argument } from '../model/definitions.js';
import type { PluginModel } from '../model/hooks.js';
import type { AnyOptions } from '../model/options.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { isCoreOption } from './normalize.js';

/** Throws if a plugin adds an option that the core or another plugin has already. */
export function assertUniqueOptionNames(plugin: PluginModel, others: readonly PluginModel[]): void {
  // Two instances of one plugin, configured differently, may share their options.
  const otherPlugins = others.filter((other) => other.argumentOptions && other.name !== plugin.name);
  for (const { name } of plugin.argumentOptions ?? []) {
    const claimant = otherPlugins.find((other) => other.argumentOptions!.some((one) => one.name === name));
    if (!claimant && !isCoreOption(name)) continue;
    const owner = claimant ? `plugin '${claimant.name}'` : 'the core';
    throw new DefinitionError(
      `plugin '${plugin.name}' claims the argument option '${name}', which belongs to ${owner}`,
    );
  }
}

/**
 * Splits an adder's options into the core's and the plugins'. Returns `undefined` if no plugin's option is among them.
 */
export function splitOptions(
  { plugins }: CommandModel,
  given: AnyOptions,
): { core: AnyOptions; pluginOptions: Argument['pluginOptions'] } | undefined {
  let core = given as Record<string, unknown>;
  let pluginOptions: Argument['pluginOptions'] | undefined;
  for (const { argumentOptions } of plugins) {
    if (!argumentOptions) continue;
    for (const { name } of argumentOptions) {
      if (core[name] === undefined) continue;
      pluginOptions = { ...pluginOptions, [name]: core[name] };
      core = { ...core, [name]: undefined };
    }
  }
  return pluginOptions && { core, pluginOptions };
}

/** Lets each plugin validate its options of a new argument, and turns what it throws into a `DefinitionError`. */
export function checkPluginOptions(argument: ArgumentModel, where: string): void {
  for (const option of argument.command.plugins.flatMap(({ argumentOptions = [] }) => argumentOptions)) {
    const value = argument.pluginOptions[option.name];
    try {
      if (value !== undefined) option.check(value, argument);
    } catch (cause) {
      throw new DefinitionError(`${where}: ${option.name}: ${(cause as Error).message}`, { cause });
    }
  }
}
