// Users never type the name of a hidden default subcommand, so it is documented on its parent's page, as it is in help.
import type { CommandDescription, GroupDescription } from '@spargear/core';

/** Returns the command's default subcommand, if that is hidden. */
export function hiddenDefaultOf(command: CommandDescription): CommandDescription | undefined {
  const hiddenDefault = command.commands.find(({ isDefault, hidden }) => isDefault && hidden);
  const hidesAll = command.arguments.some(({ action, hidden }) => action === 'command' && hidden);
  // If the whole list of commands is hidden, each is described as hidden. One that is hidden by its own option can be
  // told by its `prog`, which then lacks its name.
  return hidesAll && hiddenDefault?.prog.endsWith(` ${hiddenDefault.name}`) ? undefined : hiddenDefault;
}

/** Merges the description of a hidden default subcommand into its parent's. */
export function withHiddenDefault(command: CommandDescription, hiddenDefault: CommandDescription): CommandDescription {
  // A flag that both commands have, such as `-h`, is matched by the outer one, so only that one's entry is shown.
  const taken = new Set(command.arguments.flatMap(({ flags }) => flags));
  const own = hiddenDefault.arguments.filter(({ flags }) => !flags.some((flag) => taken.has(flag)));
  const hasCommands = command.commands.some(({ hidden }) => !hidden);
  const usages = command.usage === undefined ? [] : [hiddenDefault.usage, hasCommands && command.usage];
  return {
    ...command,
    usage: [...new Set(usages.filter(Boolean))].join('\n'),
    description: command.description ?? hiddenDefault.description,
    epilog: command.epilog ?? hiddenDefault.epilog,
    examples: [...command.examples, ...hiddenDefault.examples],
    arguments: [...command.arguments, ...own],
    groups: joinedByTitle([...command.groups, ...hiddenDefault.groups]),
  };
}

/** Merges the groups that have the same title. */
function joinedByTitle(groups: readonly GroupDescription[]): GroupDescription[] {
  const joined = new Map<string | undefined, GroupDescription>();
  for (const group of groups) {
    const earlier = joined.get(group.title);
    joined.set(group.title, { ...group, ...earlier, arguments: [...(earlier?.arguments ?? []), ...group.arguments] });
  }
  return [...joined.values()];
}
