// The plugin `commandPrefixes`, which expands the start of a command's name to the whole name.
import {
  type Candidate,
  type Command,
  dedent,
  type HookContext,
  type Plugin,
  quote,
  runMaybeAsync,
  type Steps,
} from '@spargear/core';
import { aliasCandidates, type Aliases, aliasesAt } from './aliases/table.js';
import { findExternal } from './external/search.js';
import { MESSAGES } from './messages.js';

/** The commands that have the plugin. `helpCommand` reads this, to accept the same prefixes. */
const commandsWithPrefixes = new WeakSet<Command>();

/**
 * Lets users abbreviate the name of a subcommand or an alias, at every level: `prog ser` runs `prog serve`. A prefix
 * that fits several names is a usage error.
 * @example
 * ```ts
 * new ArgumentParser()
 *   .use(commandPrefixes())
 *   .addSubparsers({ dest: 'command' }, (commands) => commands.addParser('serve'))
 *   .parseArgs(['ser']); // { command: 'serve' }
 * ```
 */
export function commandPrefixes(): Plugin {
  return {
    name: 'command-prefixes',
    onJoin: (command) => commandsWithPrefixes.add(command),
    resolveCommand: (word, context) => runMaybeAsync(resolvePrefix(word, context)),
  };
}

function* resolvePrefix(word: string, context: HookContext): Steps<string | { words: string[] } | undefined> {
  const aliases = yield* aliasesAt(context.parser, context);
  const name = expandPrefix(context.parser, aliases, word, context);
  // An alias is no subcommand. Its name goes back on the command line, where `commandAliases` expands it.
  return name !== undefined && aliases.has(name) ? { words: [name] } : name;
}

/** Whether `command`, or a command above it, has the plugin. */
export function allowsPrefixes(command: Command | undefined): boolean {
  return command !== undefined && (commandsWithPrefixes.has(command) || allowsPrefixes(command.parent));
}

/** The visible subcommands and the aliases that start with `prefix`. A subcommand comes once, even if several of its names do. */
export function namesStartingWith(
  { subcommands }: Command,
  aliases: Aliases,
  prefix: string,
  context: HookContext,
): Candidate[] {
  const commands = subcommands.flatMap(({ name, aliases: otherNames, hidden, help }) => {
    const value = [name, ...otherNames].find((each) => each.startsWith(prefix));
    return value === undefined || hidden ? [] : { value, description: help && context.translate(dedent(help)) };
  });
  return [...commands, ...aliasCandidates(aliases).filter(({ value }) => value.startsWith(prefix))];
}

/** The name that `word` abbreviates, if there is one. Fails with a usage error if there are several. */
export function expandPrefix(
  command: Command,
  aliases: Aliases,
  word: string,
  context: HookContext,
): string | undefined {
  const candidates = word === '' ? [] : namesStartingWith(command, aliases, word, context).map(({ value }) => value);
  // The whole name of an alias or an external command wins over a prefix, whichever plugin is asked first.
  if (candidates.length === 0 || aliases.has(word) || findExternal(command, word, context.io.env)) return undefined;
  if (candidates.length === 1) return candidates[0];
  const values = { name: quote(word), candidates: candidates.join(', ') };
  return context.fail(MESSAGES.ambiguousCommand, { values, code: 'invalid-choice', text: word, candidates });
}
