// The names of a command's subcommands.
import type { Command, Subcommand } from '@spargear/core';

export function subcommandNamed({ subcommands }: Command, word: string): Subcommand | undefined {
  return subcommands.find(({ name, aliases, hiddenAliases = [] }) =>
    [name, ...aliases, ...hiddenAliases].includes(word),
  );
}

export function visibleNames({ subcommands }: Command): string[] {
  return subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
}

/** Whether plugins would be asked about this word. If not, it is one of the program's own commands, or an option. */
export function isFreeName(command: Command, word: string): boolean {
  return !subcommandNamed(command, word) && !command.prefixChars.includes(word[0]!);
}
