// A hidden default command is the program itself, so it shares the page of the command above it, as it does the help.
import type { CommandDescription, GroupDescription } from '@spargear/core';

export function mainOf(command: CommandDescription): CommandDescription | undefined {
  const main = command.commands.find(({ isDefault, hidden }) => isDefault && hidden);
  const hidesAll = command.arguments.some(({ action, hidden }) => action === 'command' && hidden);
  // Then each command is called hidden, and only one that is so itself has no name in its `prog`.
  return hidesAll && main?.prog.endsWith(` ${main.name}`) ? undefined : main;
}

export function withMain(command: CommandDescription, main: CommandDescription): CommandDescription {
  // A flag that both have, as `-h` is, reaches the outer command first.
  const taken = new Set(command.arguments.flatMap(({ flags }) => flags));
  const own = main.arguments.filter(({ flags }) => !flags.some((flag) => taken.has(flag)));
  const hasCommands = command.commands.some(({ hidden }) => !hidden);
  const usages = command.usage === undefined ? [] : [main.usage, hasCommands && command.usage];
  return {
    ...command,
    usage: [...new Set(usages.filter(Boolean))].join('\n'),
    description: command.description ?? main.description,
    epilog: command.epilog ?? main.epilog,
    examples: [...command.examples, ...main.examples],
    arguments: [...command.arguments, ...own],
    groups: joinedByTitle([...command.groups, ...main.groups]),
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
