// From what `commandAliases` was given to the aliases that a command has.
import { CliError, type Command, DefinitionError, type HookContext, quote } from '@spargear/core';
import { andThen, type Eventually } from '../eventually.js';
import { isFreeName } from '../subcommands.js';
import { type Aliases, type AliasSource, aliasSources } from '../shared.js';

/** Each alias, and the words that it stands for. */
export type AliasTable = Readonly<Record<string, readonly string[]>>;

export type AliasFunction = (context: HookContext) => AliasTable | undefined | Promise<AliasTable | undefined>;

export function sourceOf(given: AliasTable | AliasFunction): AliasSource {
  if (typeof given !== 'function') {
    const aliases = checked(given, (reason) => new DefinitionError(`commandAliases: ${reason}`));
    return () => aliases;
  }
  const answers = new WeakMap<HookContext, Eventually<Aliases>>();
  return (context) => {
    // What a function gives is likely to come from a user's file, so a flaw in it is theirs to read.
    const answer =
      answers.get(context) ??
      andThen(given(context), (table) => checked(table ?? {}, (reason) => new CliError(reason)));
    answers.set(context, answer);
    return answer;
  };
}

function checked(table: unknown, errorFor: (reason: string) => Error): Aliases {
  if (Object.prototype.toString.call(table) !== '[object Object]') {
    throw errorFor("the aliases must be an object, such as { nb: ['checkout', '-b'] }");
  }
  const aliases = new Map<string, readonly string[]>();
  for (const [name, words] of Object.entries(table as object)) {
    if (!/^[^-\p{Cc}]\P{Cc}*$/u.test(name)) throw errorFor(`${quote(name)} cannot be the name of an alias`);
    if (!Array.isArray(words) || words.length === 0 || words.some((word) => typeof word !== 'string')) {
      throw errorFor(`the alias ${quote(name)} must be an array of one or more words, such as ['checkout', '-b']`);
    }
    aliases.set(name, [...(words as string[])]);
  }
  return aliases;
}

/** The command's own names come first, and then the sources in the order of `use`. */
export function aliasesAt(command: Command, context: HookContext): Eventually<Aliases> {
  const merged = (earlier: Aliases, later: Aliases): Aliases =>
    new Map([...earlier, ...[...later].filter(([name]) => !earlier.has(name) && isFreeName(command, name))]);
  return (aliasSources.get(command) ?? []).reduce<Eventually<Aliases>>(
    (soFar, source) => andThen(soFar, (earlier) => andThen(source(context), (later) => merged(earlier, later))),
    new Map(),
  );
}
