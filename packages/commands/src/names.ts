// From a typed word to one of a command's subcommands.
import { type Command, type HookContext, quote, type Subcommand } from '@spargear/core';
import { findExternal } from './external/search.js';

export function subcommandNamed({ subcommands }: Command, word: string): Subcommand | undefined {
  return subcommands.find(({ name, aliases }) => name === word || aliases.includes(word));
}

/** The visible commands that have a name or an alias that starts with `prefix`, each by the first that does. */
export function commandsStartingWith({ subcommands }: Command, prefix: string): Map<string, Subcommand> {
  const found = new Map<string, Subcommand>();
  for (const subcommand of subcommands) {
    const name = [subcommand.name, ...subcommand.aliases].find((each) => each.startsWith(prefix));
    if (name !== undefined && !subcommand.hidden) found.set(name, subcommand);
  }
  return found;
}

/** The name that `word` is the start of. It is a usage error if there are several. */
export function expandPrefix(command: Command, word: string, { fail, io }: HookContext): string | undefined {
  const candidates = word === '' ? [] : [...commandsStartingWith(command, word).keys()];
  // An external command's whole name is no abbreviation.
  if (candidates.length === 0 || findExternal(command, word, io.env)) return undefined;
  if (candidates.length === 1) return candidates[0];
  const message = `ambiguous command: ${quote(word)} could match ${candidates.join(', ')}`;
  return fail(message, { code: 'invalid-choice', text: word, candidates });
}
