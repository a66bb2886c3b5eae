import { ArgumentError, type Command, type HookContext, type Plugin } from '@spargear/core';
import { andThen } from '../eventually.js';
import { takesCommands, withSection } from '../listing.js';
import { aliasSources } from '../shared.js';
import { type AliasFunction, aliasesAt, type AliasTable, sourceOf } from './table.js';
import { aliasEntries, formatExpansion, withAliasGroup, withSuggestion } from './wording.js';

/**
 * Lets a word stand for a command and any words after it, as git's aliases do. A function is called only when the
 * aliases are needed, so it can read them from a user's file.
 * @example parser.use(commandAliases({ nb: ['checkout', '-b'] }))
 */
export function commandAliases(table: AliasTable | AliasFunction): Plugin {
  const source = sourceOf(table);
  // Hooks reach the commands below too. Of several such plugins on one command, the first speaks for all.
  const appliesTo = (command: Command): boolean => aliasSources.get(command)?.[0] === source && takesCommands(command);
  const unknownWords = new WeakMap<HookContext, { word: string; command: Command }>();
  return {
    name: 'command-aliases',
    onJoin: (command) => aliasSources.set(command, [...(aliasSources.get(command) ?? []), source]),
    resolveCommand(word, context) {
      const command = context.parser;
      if (!appliesTo(command)) return undefined;
      return andThen(aliasesAt(command, context), (aliases) => {
        const words = aliases.get(word);
        if (!words) unknownWords.set(context, { word, command });
        return words && { words };
      });
    },
    formatError(message, error, context) {
      const unknown = unknownWords.get(context);
      if (!unknown?.command.suggestOnError || !(error instanceof ArgumentError)) return undefined;
      const { word, command } = unknown;
      // The word is refused where it stands, or by a default command. An ambiguous prefix names no argument.
      const isRefused =
        context.parser === command ? error.code === 'invalid-choice' && error.argument : error.text === word;
      if (!isRefused) return undefined;
      return andThen(aliasesAt(command, context), (aliases) => withSuggestion(message, error, word, command, aliases));
    },
    formatHelp(document, context) {
      if (!appliesTo(context.parser)) return undefined;
      return andThen(aliasesAt(context.parser, context), (aliases) =>
        withSection(document, { title: 'aliases', entries: aliasEntries(aliases) }),
      );
    },
    describe(description, context) {
      // A function's aliases may differ between users.
      if (typeof table === 'function' || !aliasSources.get(context.parser)?.includes(source)) return undefined;
      return andThen(source(context), (aliases) => withAliasGroup(description, context.parser, aliases));
    },
    complete({ argument }, context) {
      if (argument?.action !== 'command' || !appliesTo(argument.command)) return undefined;
      return andThen(aliasesAt(argument.command, context), (aliases) =>
        Array.from(aliases, ([value, words]) => ({ value, description: formatExpansion(words) })),
      );
    },
  };
}
