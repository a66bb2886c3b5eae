// A hidden default command is the program itself, so it shares the page of the command above it, as it does the help.
import type { CommandDescription, GroupDescription } from '@spargear/core';

export function hiddenDefaultOf(command: CommandDescription): CommandDescription | undefined {
  const hiddenDefault = command.commands.find(({ isDefault, hidden }) => isDefault && hidden);
  const hidesAll = command.arguments.some(({ action, hidden }) => action === 'command' && hidden);
  // Then each command is called hidden, and only one that is so itself has no name in its `prog`.
  return hidesAll && hiddenDefault?.prog.endsWith(` ${hiddenDefault.name}`) ? undefined : hiddenDefault;
}

export function withHiddenDefault(command: CommandDescription, hiddenDefault: CommandDescription): CommandDescription {
  // A flag that both have, as `-h` is, reaches the outer command first.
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

function joinedByTitle(groups: readonly GroupDescription[]): GroupDescription[] {
  const joined = new Map<string | undefined, GroupDescription>();
  for (const group of groups) {
    const earlier = joined.get(group.title);
    joined.set(group.title, { ...group, ...earlier, arguments: [...(earlier?.arguments ?? []), ...group.arguments] });
  }
  return [...joined.values()];
}
