// What `prog help …` prints, and what TAB offers after it.
import { ArgumentError, type Candidate, type Command, type HookContext, quote, suggest } from '@spargear/core';
import { aliasesAt } from './aliases/table.js';
import { formatExpansion } from './aliases/wording.js';
import { andThen, type Eventually } from './eventually.js';
import { findExternal } from './external/search.js';
import { subcommandNamed, visibleNames } from './subcommands.js';
import { allowsPrefixes, expandPrefix, namesStartingWith } from './prefixes.js';
import type { Aliases } from './shared.js';

const MAX_LISTED_CHOICES = 10;

/** How far a path has led. */
interface Place {
  readonly command: Command;
  /** The aliases on the way, and what each stands for. */
  readonly notes: readonly string[];
}

export function showHelp(words: readonly string[], context: HookContext): Eventually<unknown> {
  return andThen(follow(words, context), ({ command, notes }) => {
    // An alias may stand for an external command, or for options alone.
    const hasHelp = notes.length === 0 || command !== context.parser.parent;
    return andThen(hasHelp ? context.formatHelp(command.path) : '', (help) =>
      context.io.stdout.write([notes.join(''), help].filter(Boolean).join('\n')),
    );
  });
}

export function completePath(words: readonly string[], prefix: string, context: HookContext): Eventually<Candidate[]> {
  function forgive(error: unknown): Candidate[] {
    if (error instanceof ArgumentError) return [];
    throw error;
  }
  try {
    const names = andThen(follow(words, context), ({ command }) =>
      andThen(aliasesAt(command, context), (aliases) => namesStartingWith(command, aliases, prefix)),
    );
    return names instanceof Promise ? names.catch(forgive) : names;
  } catch (error) {
    return forgive(error);
  }
}

/** Only the builders on the way are run. */
function follow(words: readonly string[], context: HookContext): Eventually<Place> {
  const step = (place: Place, word: string): Eventually<Place> =>
    andThen(aliasesAt(place.command, context), (aliases) => {
      const name =
        wholeName(place.command, aliases, word, context) ?? throwUnknownCommand(place.command, aliases, word, context);
      return enter(place, aliases, name, [], context);
    });
  return words.reduce<Eventually<Place>>((soFar, word) => andThen(soFar, (place) => step(place, word)), {
    command: context.parser.parent!,
    notes: [],
  });
}

function wholeName(command: Command, aliases: Aliases, word: string, context: HookContext): string | undefined {
  if (subcommandNamed(command, word) || aliases.has(word)) return word;
  return allowsPrefixes(command) ? expandPrefix(command, aliases, word, context) : undefined;
}

/** `through` are the aliases of this command that have led to `name`. */
function enter(
  { command, notes }: Place,
  aliases: Aliases,
  name: string,
  through: readonly string[],
  context: HookContext,
): Eventually<Place> {
  const words = aliases.get(name);
  if (!words) return andThen(context.commandAt([...command.path, name]), (below) => ({ command: below, notes }));
  if (through.includes(name)) {
    context.fail(`a cycle of aliases: ${[...through.slice(through.indexOf(name)), name].map(quote).join(' -> ')}`);
  }
  const here = { command, notes: [...notes, `${quote(name)} is an alias for: ${formatExpansion(words)}\n`] };
  // Options and their values may stand before the command's name.
  const isName = (word: string): boolean => subcommandNamed(command, word) !== undefined || aliases.has(word);
  const start = command.prefixChars.includes(words[0]![0]!) ? words.findIndex(isName) : 0;
  const next = start < 0 ? undefined : wholeName(command, aliases, words[start]!, context);
  if (next === undefined) return here;
  return andThen(enter(here, aliases, next, [...through, name], context), (place) =>
    descend(place, words.slice(start + 1), context),
  );
}

/** Follows the rest of an alias for as long as its words name commands. */
function descend(place: Place, [word, ...rest]: readonly string[], context: HookContext): Eventually<Place> {
  if (word === undefined || !subcommandNamed(place.command, word)) return place;
  return andThen(context.commandAt([...place.command.path, word]), (command) =>
    descend({ ...place, command }, rest, context),
  );
}

function throwUnknownCommand(command: Command, aliases: Aliases, text: string, { fail, io }: HookContext): never {
  const { prog, suggestOnError } = command;
  const candidates = [...visibleNames(command), ...aliases.keys()];
  const details = { code: 'invalid-choice', text, candidates } as const;
  if (findExternal(command, text, io.env)) {
    return fail(`${quote(text)} is an external command; try ${quote(`${prog} ${text} --help`)}`, details);
  }
  const isShortList = candidates.length > 0 && candidates.length <= MAX_LISTED_CHOICES;
  const choices = isShortList ? ` (choose from ${candidates.map(quote).join(', ')})` : '';
  const message = `${prog} has no command ${quote(text)}${choices}`;
  const word = suggestOnError ? suggest(text, candidates) : undefined;
  if (word === undefined) return fail(message, details);
  return fail(`${message}; did you mean ${quote(word)}?`, { ...details, hint: { kind: 'similar', word } });
}
