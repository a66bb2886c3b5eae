// What `prog help …` prints, and what TAB offers after it.
import { type Candidate, type Command, type HookContext, quote, suggest } from '@spargear/core';
import { findExternal } from './external/search.js';
import { commandsStartingWith, expandPrefix, subcommandNamed } from './names.js';
import { takesPrefixes } from './shared.js';

const MOST_CHOICES = 10;

type Eventually<Value> = Value | Promise<Value>;

/** Waits only for a promise, so that the sync calls work while no command is lazy. */
function andThen<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function showHelp(words: readonly string[], context: HookContext): Eventually<unknown> {
  const nameOf = (command: Command, word: string): string =>
    subcommandNamed(command, word)?.name ??
    (allowsPrefixes(command) ? expandPrefix(command, word, context) : undefined) ??
    refuse(command, word, context);
  return andThen(follow(context.parser.parent!, words, nameOf, context), (command) =>
    andThen(context.formatHelp(command!.path), (help) => context.io.stdout.write(help)),
  );
}

export function completePath(words: readonly string[], prefix: string, context: HookContext): Eventually<Candidate[]> {
  function nameOf(command: Command, word: string): string | undefined {
    const longer = allowsPrefixes(command) ? [...commandsStartingWith(command, word).keys()] : [];
    return subcommandNamed(command, word)?.name ?? (longer.length === 1 ? longer[0] : undefined);
  }
  return andThen(follow(context.parser.parent!, words, nameOf, context), (command) =>
    Array.from(command ? commandsStartingWith(command, prefix) : [], ([value, { help }]) => ({
      value,
      description: help,
    })),
  );
}

/** The command that the words lead to. Only the builders on the way are run. */
function follow(
  command: Command,
  [word, ...rest]: readonly string[],
  nameOf: (command: Command, word: string) => string | undefined,
  context: HookContext,
): Eventually<Command | undefined> {
  if (word === undefined) return command;
  const name = nameOf(command, word);
  if (name === undefined) return undefined;
  return andThen(context.commandAt([...command.path, name]), (below) => follow(below, rest, nameOf, context));
}

function allowsPrefixes(command: Command | undefined): boolean {
  return command !== undefined && (takesPrefixes.has(command) || allowsPrefixes(command.parent));
}

function refuse(command: Command, text: string, { fail, io }: HookContext): never {
  const { prog, subcommands, suggestOnError } = command;
  const candidates = subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
  const details = { code: 'invalid-choice', text, candidates } as const;
  if (findExternal(command, text, io.env)) {
    return fail(`${quote(text)} is an external command; try ${quote(`${prog} ${text} --help`)}`, details);
  }
  const isShortList = candidates.length > 0 && candidates.length <= MOST_CHOICES;
  const choices = isShortList ? ` (choose from ${candidates.map(quote).join(', ')})` : '';
  const message = `${prog} has no command ${quote(text)}${choices}`;
  const word = suggestOnError ? suggest(text, candidates) : undefined;
  if (word === undefined) return fail(message, details);
  return fail(`${message}; did you mean ${quote(word)}?`, { ...details, hint: { kind: 'similar', word } });
}
