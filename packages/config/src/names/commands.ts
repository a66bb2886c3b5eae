// Questions about a command's place in the program, which decides the names of its variables and its file section.
import type { Command, Subcommand } from '@spargear/core';

const entries = new WeakMap<Command, Subcommand | undefined>();

/** The command's entry in its parent's list of subcommands, which has its aliases. `undefined` for the program. */
export function entryOf(command: Command): Subcommand | undefined {
  const { parent, path } = command;
  const entry = entries.get(command) ?? parent?.subcommands.find(({ name }) => name === path.at(-1));
  entries.set(command, entry);
  return entry;
}

/** The program, each subcommand on the way to `command`, and `command` itself. */
export function commandChain(command: Command): Command[] {
  return command.parent ? [...commandChain(command.parent), command] : [command];
}

/** Whether a plugin added this command or one above it. Like `--help`, such a command takes no settings. */
export function isPluginCommand(command: Command): boolean {
  return commandChain(command).some((each) => entryOf(each)?.plugin);
}

/** The subcommand that is both hidden and the default, if any. To users, its options are those of `command` itself. */
export function hiddenDefaultOf(command: Command): Subcommand | undefined {
  const name = command.arguments.findLast(({ action }) => action === 'command')?.default as string;
  return command.subcommands.find((entry) => entry.hidden && [entry.name, ...entry.aliases].includes(name));
}

/** A command's name, and then its hidden aliases. Those are usually former names, whose variables must keep working. */
export function nameAndHiddenAliases({ name, hiddenAliases = [] }: Subcommand): string[] {
  return [name, ...hiddenAliases];
}
