// From the start of a name to the whole of it.
import { type Candidate, type Command, type HookContext, quote } from '@spargear/core';
import { formatExpansion } from './aliases/wording.js';
import { findExternal } from './external/search.js';
import { type Aliases, takesPrefixes } from './shared.js';

export function allowsPrefixes(command: Command | undefined): boolean {
  return command !== undefined && (takesPrefixes.has(command) || allowsPrefixes(command.parent));
}

/** The visible commands, each by the first of its names that starts with `prefix`, and the aliases that do. */
export function namesStartingWith({ subcommands }: Command, aliases: Aliases, prefix: string): Candidate[] {
  const commands = subcommands.flatMap((subcommand) => {
    const value = [subcommand.name, ...subcommand.aliases].find((name) => name.startsWith(prefix));
    return value === undefined || subcommand.hidden ? [] : { value, description: subcommand.help };
  });
  const others = Array.from(aliases, ([value, words]) => ({ value, description: formatExpansion(words) }));
  return [...commands, ...others.filter(({ value }) => value.startsWith(prefix))];
}

/** The name that `word` is the start of. It is a usage error if there are several. */
export function expandPrefix(
  command: Command,
  aliases: Aliases,
  word: string,
  { fail, io }: HookContext,
): string | undefined {
  const candidates = word === '' ? [] : namesStartingWith(command, aliases, word).map(({ value }) => value);
  // The whole name of an alias or an external command is no abbreviation.
  if (candidates.length === 0 || aliases.has(word) || findExternal(command, word, io.env)) return undefined;
  if (candidates.length === 1) return candidates[0];
  const message = `ambiguous command: ${quote(word)} could match ${candidates.join(', ')}`;
  return fail(message, { code: 'invalid-choice', text: word, candidates });
}
