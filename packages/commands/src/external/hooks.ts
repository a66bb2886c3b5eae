// The answers that `externalCommands` gives to the core.
import type { Candidate, Command, HelpDocument, Takeover } from '@spargear/core';
import { subcommandNamed } from '../names.js';
import type { Environment } from './environment.js';
import { runExternal } from './run.js';
import { findExternal, listExternals } from './search.js';

export function takeoverFor(command: Command, word: string, env: Environment): Takeover | undefined {
  const file = findExternal(command, word, env);
  return file === undefined ? undefined : { run: (words, context) => runExternal(file, words, context) };
}

export function withExternalSection(document: HelpDocument, command: Command, env: Environment): HelpDocument {
  const { sections } = document;
  const entries = reachableNames(command, env).map((label) => ({ label }));
  const options = sections.findIndex(({ title }) => title === 'options');
  const place = options < 0 ? sections.length : options;
  return { ...document, sections: sections.toSpliced(place, 0, { title: 'external commands', entries }) };
}

export function externalCandidates(command: Command, env: Environment): Candidate[] {
  return reachableNames(command, env).map((value) => ({ value, description: 'external command' }));
}

/** Leaves out those that would be read as one of the program's own commands, or as an option. */
function reachableNames(command: Command, env: Environment): string[] {
  return listExternals(command, env).filter(
    (name) => !subcommandNamed(command, name) && !command.prefixChars.includes(name[0]!),
  );
}
