// What the plugins need to know about a command's own subcommands, and where they list their names in its help.
import type { Command, HelpDocument, HelpSection, Subcommand } from '@spargear/core';
import { MESSAGES } from './messages.js';

/** The subcommand that has `word` as its name or as one of its own aliases, hidden or not. */
export function subcommandNamed({ subcommands }: Command, word: string): Subcommand | undefined {
  return subcommands.find(({ name, aliases, hiddenAliases = [] }) =>
    [name, ...aliases, ...hiddenAliases].includes(word),
  );
}

/** The names and aliases of the subcommands that help shows. */
export function visibleNames({ subcommands }: Command): string[] {
  return subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
}

/** Whether a plugin can give `word` a meaning. The core never asks plugins about a subcommand's name, or an option. */
export function isFreeName(command: Command, word: string): boolean {
  return !subcommandNamed(command, word) && !command.prefixChars.includes(word[0]!);
}

/** False for a command with positionals and no subcommands, whose first word is always a positional's value. */
export function takesCommands(command: Command): boolean {
  const positionals = command.arguments.filter(({ flags }) => flags.length === 0);
  return positionals.length === 0 || positionals.some(({ action }) => action === 'command');
}

/**
 * Inserts a section so that help lists names in the order in which they are looked up: subcommands, aliases, external
 * commands. The options follow. Hooks see the titles in English, whatever the user's language.
 */
export function withSection(document: HelpDocument, section: HelpSection): HelpDocument {
  const { sections } = document;
  const next = sections.findIndex(({ title }) => title === MESSAGES.externalsTitle || title === 'options');
  return { ...document, sections: sections.toSpliced(next < 0 ? sections.length : next, 0, section) };
}
