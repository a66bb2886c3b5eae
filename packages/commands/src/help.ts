// The plugin `helpCommand`: what `prog help remote add` prints, and what tab completion offers after `help`.
import {
  ArgumentError,
  awaitStep,
  type Candidate,
  type Command,
  type HookContext,
  type Plugin,
  quote,
  runMaybeAsync,
  type Steps,
  suggest,
} from '@spargear/core';
import { type Aliases, aliasesAt, formatExpansion } from './aliases/table.js';
import { findExternal } from './external/search.js';
import { MESSAGES } from './messages.js';
import { allowsPrefixes, expandPrefix, namesStartingWith } from './prefixes.js';
import { subcommandNamed, visibleNames } from './subcommands.js';

/** The `dest` of the words after `help`. It has a space, so that it cannot clash with one of the program's options. */
const PATH_DEST = 'help path';
const MAX_LISTED_CHOICES = 10;

/** Where the words after `help` lead. */
interface Target {
  readonly command: Command;
  /** A line for each alias on the way, which says what the alias stands for. */
  readonly notes: readonly string[];
}

/**
 * Adds the subcommand `help`: `prog help remote add` prints what `prog remote add --help` does. It understands the
 * aliases of `commandAliases` and the prefixes of `commandPrefixes`, and adds no key to the result.
 * @example
 * ```ts
 * await parser.use(helpCommand()).run(['help', 'remote', 'add']);
 * ```
 */
export function helpCommand(): Plugin {
  return {
    name: 'help-command',
    commands: (commands) =>
      commands.addParser('help', { help: MESSAGES.helpCommand }, (help) =>
        help
          .addPositionalList('command', { dest: PATH_DEST, help: MESSAGES.helpPath })
          .setHandler((args, context) => runMaybeAsync(showHelp(args[PATH_DEST], context))),
      ),
    complete({ argument, args, prefix }, context) {
      if (argument?.dest !== PATH_DEST) return undefined;
      return runMaybeAsync(completePath((args[PATH_DEST] ?? []) as string[], prefix, context));
    },
  };
}

function* showHelp(words: readonly string[], context: HookContext): Steps<unknown> {
  const { command, notes } = yield* resolvePath(words, context);
  // An alias for an external command, or for options alone, leads to no subcommand. Its note is then all there is.
  const hasHelp = notes.length === 0 || command !== context.parser.parent;
  const help = hasHelp ? yield* awaitStep(context.formatHelp(command.path)) : '';
  return context.io.stdout.write([notes.join(''), help].filter(Boolean).join('\n'));
}

function* completePath(words: readonly string[], prefix: string, context: HookContext): Steps<Candidate[]> {
  try {
    const { command } = yield* resolvePath(words, context);
    return namesStartingWith(command, yield* aliasesAt(command, context), prefix, context);
  } catch (error) {
    // After a word that names no command, there is nothing to offer.
    if (error instanceof ArgumentError) return [];
    throw error;
  }
}

/** Follows the words down from the command that has `help`. Only the builders of the commands on the way are run. */
function* resolvePath(words: readonly string[], context: HookContext): Steps<Target> {
  let target: Target = { command: context.parser.parent!, notes: [] };
  for (const word of words) {
    const { command } = target;
    const aliases = yield* aliasesAt(command, context);
    const name = wholeName(command, aliases, word, context) ?? throwUnknownCommand(command, aliases, word, context);
    target = yield* enter(target, aliases, name, [], context);
  }
  return target;
}

/** The subcommand or alias that `word` names, or abbreviates where prefixes are allowed. */
function wholeName(command: Command, aliases: Aliases, word: string, context: HookContext): string | undefined {
  if (subcommandNamed(command, word) || aliases.has(word)) return word;
  return allowsPrefixes(command) ? expandPrefix(command, aliases, word, context) : undefined;
}

/** Goes down into the subcommand `name`, or follows the alias `name`. `expanded` holds the aliases that led to it. */
function* enter(
  { command, notes }: Target,
  aliases: Aliases,
  name: string,
  expanded: readonly string[],
  context: HookContext,
): Steps<Target> {
  const words = aliases.get(name);
  if (!words) return { command: yield* awaitStep(context.commandAt([...command.path, name])), notes };
  if (expanded.includes(name)) {
    const cycle = [...expanded.slice(expanded.indexOf(name)), name].map(quote).join(' -> ');
    context.fail(MESSAGES.aliasCycle, { values: { aliases: cycle } });
  }
  const note = context.translate(MESSAGES.aliasFor, { name: quote(name), expansion: formatExpansion(words) });
  const here = { command, notes: [...notes, `${note}\n`] };

  // In an alias, options and their values may come before the name of the command.
  const isName = (word: string): boolean => subcommandNamed(command, word) !== undefined || aliases.has(word);
  const start = command.prefixChars.includes(words[0]![0]!) ? words.findIndex(isName) : 0;
  const next = start < 0 ? undefined : wholeName(command, aliases, words[start]!, context);
  if (next === undefined) return here;
  let target = yield* enter(here, aliases, next, [...expanded, name], context);

  // The alias may go on to name nested subcommands, as in `remote add URL`.
  for (const word of words.slice(start + 1)) {
    if (!subcommandNamed(target.command, word)) break;
    target = { ...target, command: yield* awaitStep(context.commandAt([...target.command.path, word])) };
  }
  return target;
}

/** Fails as the core does for an unknown command: with a suggestion if there is one, or else with a short list. */
function throwUnknownCommand(command: Command, aliases: Aliases, text: string, { fail, io }: HookContext): never {
  const { prog, suggestOnError } = command;
  const name = quote(text);
  const candidates = [...visibleNames(command), ...aliases.keys()];
  const details = { code: 'invalid-choice', text, candidates } as const;
  if (findExternal(command, text, io.env)) {
    return fail(MESSAGES.externalHasOwnHelp, {
      ...details,
      values: { name, command: quote(`${prog} ${text} --help`) },
    });
  }
  const error = { text: MESSAGES.unknownCommand, values: { command: name } };
  const word = suggestOnError ? suggest(text, candidates) : undefined;
  if (word !== undefined) {
    const values = { error, hint: { text: MESSAGES.similar, values: { word: quote(word) } } };
    return fail(MESSAGES.withHint, { ...details, values, hint: { kind: 'similar', word } });
  }
  if (candidates.length === 0 || candidates.length > MAX_LISTED_CHOICES) {
    return fail(error.text, { ...details, values: error.values });
  }
  return fail(MESSAGES.withChoices, { ...details, values: { error, choices: candidates.map(quote).join(', ') } });
}
