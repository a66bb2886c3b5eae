// The options that plugins add to every adder.
import { DefinitionError } from '../errors/classes.js';
import type { Argument } from '../model/definitions.js';
import type { PluginModel } from '../model/hooks.js';
import type { AnyOptions } from '../model/options.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { isCoreOption } from './shapes.js';

/** Refuses a plugin that claims an option of the core's, or of another plugin's. */
export function checkClaims(plugin: PluginModel, others: readonly PluginModel[]): void {
  // Two uses of one plugin, with other settings, read the same option.
  const competitors = others.filter((other) => other.argumentOptions && other.name !== plugin.name);
  for (const { name } of plugin.argumentOptions ?? []) {
    const rival = competitors.find((other) => other.argumentOptions!.some((one) => one.name === name));
    if (!rival && !isCoreOption(name)) continue;
    const owner = rival ? `plugin '${rival.name}'` : 'the core';
    throw new DefinitionError(
      `plugin '${plugin.name}' claims the argument option '${name}', which belongs to ${owner}`,
    );
  }
}

/** Parts an adder's options into the core's and the plugins', if it has any of those. */
export function splitOptions(
  { plugins }: CommandModel,
  given: AnyOptions,
): { own: AnyOptions; theirs: Argument['pluginOptions'] } | undefined {
  let own = given as Record<string, unknown>;
  let theirs: Argument['pluginOptions'] | undefined;
  for (const { argumentOptions } of plugins) {
    if (!argumentOptions) continue;
    for (const { name } of argumentOptions) {
      if (own[name] === undefined) continue;
      theirs = { ...theirs, [name]: own[name] };
      own = { ...own, [name]: undefined };
    }
  }
  return theirs && { own, theirs };
}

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
