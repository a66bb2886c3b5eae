// The plugin `commandAliases`. It expands an alias, and lists the aliases in help, tab completion and generated docs.
import {
  awaitStep,
  type Command,
  type CommandDescription,
  type HelpDocument,
  type HelpEntry,
  type HookContext,
  type Plugin,
  runMaybeAsync,
  type Steps,
} from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { isFreeName, takesCommands, withSection } from '../subcommands.js';
import {
  aliasCandidates,
  type Aliases,
  aliasesAt,
  type AliasFunction,
  type AliasSource,
  aliasSources,
  type AliasTable,
  createSource,
  formatExpansion,
} from './table.js';

/**
 * Lets one word stand for a subcommand and its arguments, as git's aliases do. Aliases appear in help, in tab completion
 * and in "did you mean". An alias with the name of a subcommand is ignored.
 *
 * To read aliases from a user's file, pass a function. It is called only for an unknown command, help or tab completion,
 * and may be async under `run()` and the `…Async` calls.
 * @example
 * ```ts
 * parser.use(commandAliases({ nb: ['checkout', '-b'] })); // `prog nb fix` runs `prog checkout -b fix`
 * ```
 */
export function commandAliases(table: AliasTable | AliasFunction): Plugin {
  const source = createSource(table);

  /**
   * Calls `use` with the merged aliases of `command`, if this plugin is the one to answer for it. Hooks are also called
   * for the commands below, where the aliases do not apply; and of several alias plugins, the first answers for all.
   */
  function* withAliases<T>(command: Command, context: HookContext, use: (aliases: Aliases) => T): Steps<T | undefined> {
    if (aliasSources.get(command)?.[0] !== source || !takesCommands(command)) return undefined;
    return use(yield* aliasesAt(command, context));
  }

  return {
    name: 'command-aliases',
    onJoin: (command) => aliasSources.set(command, [...(aliasSources.get(command) ?? []), source]),
    resolveCommand(word, context) {
      const expand = (aliases: Aliases): { words: readonly string[] } | undefined =>
        aliases.has(word) ? { words: aliases.get(word)! } : undefined;
      return runMaybeAsync(withAliases(context.parser, context, expand));
    },
    commandNames: (command, context) => runMaybeAsync(withAliases(command, context, (aliases) => [...aliases.keys()])),
    formatHelp(document, context) {
      const addSection = (aliases: Aliases): HelpDocument =>
        withSection(document, { title: MESSAGES.aliasesTitle, entries: helpEntries(aliases) });
      return runMaybeAsync(withAliases(context.parser, context, addSection));
    },
    describe(description, context) {
      // A function's aliases may differ between users, so they stay out of generated docs.
      if (typeof table === 'function' || !aliasSources.get(context.parser)?.includes(source)) return undefined;
      return runMaybeAsync(withAliasGroup(description, source, context));
    },
    complete({ argument }, context) {
      if (argument?.action !== 'command') return undefined;
      return runMaybeAsync(withAliases(argument.command, context, aliasCandidates));
    },
  };
}

/** An expansion may come from a user's file, so it is marked `literal`, and never translated. */
function helpEntries(aliases: Aliases): (HelpEntry & { label: string })[] {
  return Array.from(aliases, ([label, words]) => ({ label, help: formatExpansion(words), literal: true }));
}

/** Adds one table's aliases to a command's description, as lines of the one group that all its tables share. */
function* withAliasGroup(
  described: CommandDescription,
  source: AliasSource,
  context: HookContext,
): Steps<CommandDescription> {
  const lines = helpEntries(yield* awaitStep(source(context)))
    .filter(({ label }) => isFreeName(context.parser, label))
    .map(({ label, help }) => `${label}: ${help}`);
  if (lines.length === 0) return described;
  const title = MESSAGES.aliasesTitle;
  const earlier = described.groups.find((group) => group.title === title && group.arguments.length === 0);
  const description = [earlier?.description ?? [], lines].flat().join('\n');
  const others = described.groups.filter((group) => group !== earlier);
  return { ...described, groups: [...others, { title, description, arguments: [] }] };
}
