// Where a command stands among the others.
import type { Command, Subcommand } from '@spargear/core';

const entries = new WeakMap<Command, Subcommand | undefined>();

/** How the command above lists this one. */
export function entryOf(command: Command): Subcommand | undefined {
  const { parent, path } = command;
  const entry = entries.get(command) ?? parent?.subcommands.find(({ name }) => name === path.at(-1));
  entries.set(command, entry);
  return entry;
}

/** From the program down to `command`. */
export function lineage(command: Command): Command[] {
  return command.parent ? [...lineage(command.parent), command] : [command];
}

/** A plugin's own command acts as `--help` does, and takes no settings. */
export function belongsToPlugin(command: Command): boolean {
  return lineage(command).some((each) => entryOf(each)?.plugin);
}

/** The hidden default command, which users know only as `command` itself. */
export function mainCommandOf(command: Command): Subcommand | undefined {
  const name = command.arguments.findLast(({ action }) => action === 'command')?.default as string;
  return command.subcommands.find((entry) => entry.hidden && [entry.name, ...entry.aliases].includes(name));
}

/** A command's name, and those that it had before. */
export function spellingsOf({ name, hiddenAliases = [] }: Subcommand): string[] {
  return [name, ...hiddenAliases];
}
