// The option `parents`: starts a command with the definitions of other parsers.
import type { ExclusiveModel, Section } from '../model/records.js';
import type { CommandBuilder } from './command.js';

/** Copies a parent's definitions into `command`, so that changing either parser later leaves the other alone. */
export function inherit(command: CommandBuilder, parent: CommandBuilder): void {
  // Leave out what a plugin added to the parent if the command has that plugin already, as from another parent.
  const sharedPlugins = new Set(
    command.plugins.filter((plugin) => parent.ownPlugins.includes(plugin)).map(({ name }) => name),
  );
  for (const plugin of parent.ownPlugins) {
    if (sharedPlugins.has(plugin.name)) command.join(plugin);
    else command.addPlugin(plugin);
  }
  for (const [key, spec] of parent.specs) command.specs.set(key, spec);
  for (const [dest, value] of parent.defaults) command.keepDefault(dest, value);
  for (const setUp of parent.setUps) {
    if (!sharedPlugins.has(setUp.plugin!) && !command.hasSetUp(setUp)) command.setUps.push(setUp);
  }

  const sections = new Map<Section | undefined, Section>();
  for (const section of parent.sections) {
    const sameTitle = command.sections.find(({ title }) => title === section.title);
    if (!sameTitle) command.sections.push(section);
    sections.set(section, sameTitle ?? section);
  }
  const groups = new Map<ExclusiveModel | undefined, ExclusiveModel>();
  for (const group of parent.exclusiveGroups) groups.set(group, { required: group.required, arguments: [] });
  command.exclusiveGroups.push(...groups.values());

  for (const argument of parent.arguments) {
    if (argument === parent.automaticHelp || (argument.plugin !== undefined && sharedPlugins.has(argument.plugin)))
      continue;
    command.add({
      ...argument,
      command,
      section: sections.get(argument.section),
      exclusiveGroup: groups.get(argument.exclusiveGroup),
    });
  }
  for (const subcommand of parent.subcommands) {
    if (!sharedPlugins.has(subcommand.plugin!)) command.addSubcommand({ ...subcommand, built: undefined });
  }
}
