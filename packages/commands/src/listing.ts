// Where aliases and external commands are listed.
import type { Command, HelpDocument, HelpSection } from '@spargear/core';

/** Without subcommands, the first word is a positional's if there is one, and so never an unknown command. */
export function takesCommands(command: Command): boolean {
  const positionals = command.arguments.filter(({ flags }) => flags.length === 0);
  return positionals.length === 0 || positionals.some(({ action }) => action === 'command');
}

/** After the program's own commands, and in the order in which a word is looked up. */
export function withSection(document: HelpDocument, section: HelpSection): HelpDocument {
  const { sections } = document;
  const next = sections.findIndex(({ title }) => title === 'external commands' || title === 'options');
  return { ...document, sections: sections.toSpliced(next < 0 ? sections.length : next, 0, section) };
}
