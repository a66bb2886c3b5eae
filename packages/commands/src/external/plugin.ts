import { type Command, DefinitionError, type HookContext, type Plugin, type Takeover } from '@spargear/core';
import { aliasesAt } from '../aliases/table.js';
import { andThen, type Eventually } from '../eventually.js';
import { takesCommands, withSection } from '../listing.js';
import { isFreeName } from '../subcommands.js';
import { externalPrefixes } from '../shared.js';
import { warnOfDropped, wordsOf } from './options.js';
import { runExternal } from './run.js';
import { findExternal, listExternals } from './search.js';

export interface ExternalCommandsOptions {
  /** What the programs' names start with. By default the program's own name and a dash: `git-`. */
  prefix?: string;
  /** Hands on the options that stand before the command's name. By default each is dropped, with a warning. */
  passOptions?: boolean;
}

/**
 * Runs `prog-foo --x` from `PATH` for `prog foo --x`, as git does, and ends as that program did.
 * @example parser.use(externalCommands()).addSubparsers({ dest: 'command' }, (s) => s.addParser('build'))
 */
export function externalCommands({ prefix, passOptions = false }: ExternalCommandsOptions = {}): Plugin {
  if (prefix !== undefined && (typeof prefix !== 'string' || !/^[^\\/\0]+$/.test(prefix))) {
    throw new DefinitionError("externalCommands: prefix must be the start of a file's name, such as 'git-'");
  }
  if (typeof passOptions !== 'boolean') throw new DefinitionError('externalCommands: passOptions must be a boolean');
  // Hooks reach the commands below too, which have no externals.
  const appliesTo = (command: Command): boolean =>
    externalPrefixes.get(command)?.plugin === plugin && takesCommands(command);
  const plugin: Plugin = {
    name: 'external-commands',
    onJoin: (command) => externalPrefixes.set(command, { plugin, prefix }),
    resolveCommand(word, context) {
      const { parser, io } = context;
      const file = appliesTo(parser) ? findExternal(parser, word, io.env) : undefined;
      if (file === undefined) return undefined;
      return andThen(aliasesAt(parser, context), (aliases) =>
        aliases.has(word) ? undefined : takeoverBy(file, word, passOptions),
      );
    },
    formatHelp(document, context) {
      if (!appliesTo(context.parser)) return undefined;
      return andThen(reachableNames(context.parser, context), (names) =>
        withSection(document, { title: 'external commands', entries: names.map((label) => ({ label })) }),
      );
    },
    complete({ argument }, context) {
      if (argument?.action !== 'command' || !appliesTo(argument.command)) return undefined;
      return andThen(reachableNames(argument.command, context), (names) =>
        names.map((value) => ({ value, description: 'external command' })),
      );
    },
  };
  return plugin;
}

function takeoverBy(file: string, name: string, passOptions: boolean): Takeover {
  return {
    run(words, context, before = []) {
      if (passOptions) return runExternal(file, [...before.flatMap(wordsOf), ...words], context);
      warnOfDropped(before, name, context);
      return runExternal(file, words, context);
    },
  };
}

function reachableNames(command: Command, context: HookContext): Eventually<string[]> {
  return andThen(aliasesAt(command, context), (aliases) =>
    listExternals(command, context.io.env).filter((name) => isFreeName(command, name) && !aliases.has(name)),
  );
}
