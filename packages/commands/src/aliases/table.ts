// Validates the tables that `commandAliases` is given, and merges them into the aliases that a command has. The other
// plugins of this package read a command's aliases from here, so the order of `use` does not matter.
import {
  type Awaitable,
  awaitStep,
  type Candidate,
  CliError,
  type Command,
  DefinitionError,
  type HookContext,
  type Message,
  quote,
  runMaybeAsync,
  type Steps,
  toEnglish,
} from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { isFreeName } from '../subcommands.js';

/**
 * Maps the name of each alias to the arguments that it stands for, one in each element. They may include options, and
 * other aliases.
 * @example
 * ```ts
 * const aliases: AliasTable = { nb: ['checkout', '-b'], last: ['log', '-n', '1'] };
 * ```
 */
export type AliasTable = Readonly<Record<string, readonly string[]>>;

/** Returns the aliases, or `undefined` for none. It is called only when they are needed, and its result is reused. */
export type AliasFunction = (context: HookContext) => AliasTable | undefined | PromiseLike<AliasTable | undefined>;

/** A validated `AliasTable`. */
export type Aliases = ReadonlyMap<string, readonly string[]>;

/** Gives the aliases of one `commandAliases` plugin. */
export type AliasSource = (context: HookContext) => Awaitable<Aliases>;

/** For each command, the sources of the `commandAliases` plugins that it has, in the order of `use`. */
export const aliasSources = new WeakMap<Command, readonly AliasSource[]>();

/** Validates a table at once, and a function's result when it is first needed in a parse. */
export function createSource(given: AliasTable | AliasFunction): AliasSource {
  if (typeof given !== 'function') {
    const aliases = validateTable(given, (reason) => new DefinitionError(`commandAliases: ${toEnglish(reason)}`));
    return () => aliases;
  }
  const byParse = new WeakMap<HookContext, Awaitable<Aliases>>();
  return (context) => {
    if (!byParse.has(context)) byParse.set(context, runMaybeAsync(loadAliases(given, context)));
    return byParse.get(context)!;
  };
}

function* loadAliases(load: AliasFunction, context: HookContext): Steps<Aliases> {
  const table = yield* awaitStep(load(context));
  // A function's table probably comes from a user's file, so an error in it is reported to the user.
  return validateTable(table ?? {}, ({ text, values }) => new CliError(text, { values }));
}

function validateTable(table: unknown, toError: (reason: Required<Message>) => Error): Aliases {
  if (Object.prototype.toString.call(table) !== '[object Object]') {
    throw toError({ text: MESSAGES.aliasesNotAnObject, values: { example: "{ nb: ['checkout', '-b'] }" } });
  }
  const aliases = new Map<string, readonly string[]>();
  for (const [name, words] of Object.entries(table as object)) {
    // A name must not be empty, look like an option, or hold a control character.
    if (!/^[^-\p{Cc}]\P{Cc}*$/u.test(name)) {
      throw toError({ text: MESSAGES.invalidAliasName, values: { name: quote(name) } });
    }
    if (!Array.isArray(words) || words.length === 0 || words.some((word) => typeof word !== 'string')) {
      const values = { name: quote(name), example: "['checkout', '-b']" };
      throw toError({ text: MESSAGES.invalidAliasExpansion, values });
    }
    aliases.set(name, [...(words as string[])]);
  }
  return aliases;
}

/** The aliases that work at `command`. A subcommand wins over an alias of the same name, and an earlier table over a later. */
export function* aliasesAt(command: Command, context: HookContext): Steps<Aliases> {
  const merged = new Map<string, readonly string[]>();
  for (const source of aliasSources.get(command) ?? []) {
    for (const [name, words] of yield* awaitStep(source(context))) {
      if (!merged.has(name) && isFreeName(command, name)) merged.set(name, words);
    }
  }
  return merged;
}

/** What an alias stands for, as one line. An argument that is empty, or has spaces or odd characters, is quoted. */
export function formatExpansion(words: readonly string[]): string {
  return words.map((word) => (/^[^\s'"\p{C}]+$/u.test(word) ? word : quote(word))).join(' ');
}

/** The aliases as candidates for tab completion, each described by what it stands for. */
export function aliasCandidates(aliases: Aliases): Candidate[] {
  return Array.from(aliases, ([value, words]) => ({ value, description: formatExpansion(words) }));
}
