// The plugin `externalCommands`. It hands an unknown command over to a program on PATH, and lists such programs in help
// and tab completion.
import {
  type Candidate,
  type Command,
  DefinitionError,
  type HelpDocument,
  type HookContext,
  type Plugin,
  quote,
  runMaybeAsync,
  type Steps,
  type Takeover,
  type TypedOption,
} from '@spargear/core';
import { aliasesAt } from '../aliases/table.js';
import { MESSAGES } from '../messages.js';
import { isFreeName, takesCommands, withSection } from '../subcommands.js';
import { runExternal } from './run.js';
import { externalPrefixes, findExternal, listExternals } from './search.js';

/** The options of `externalCommands()`. */
export interface ExternalCommandsOptions {
  /**
   * What the file names of the external commands start with. The default is the program's name and a dash, such as
   * `git-`; on the subcommand `git remote`, it is `git-remote-`.
   * @example
   * ```ts
   * parser.use(externalCommands({ prefix: 'site-plugin-' })); // `site deploy` runs `site-plugin-deploy`
   * ```
   */
  prefix?: string;
  /**
   * Passes on the options that come before the command's name: `prog --verbose foo x` runs `prog-foo --verbose x`.
   * Default `false`, which drops each with a warning.
   */
  passOptions?: boolean;
}

/**
 * Lets other programs add subcommands, as git does: `prog foo --x` runs `prog-foo --x` from `PATH`, and exits with its
 * exit code or signal. The program's own subcommands and aliases come first.
 * @example
 * ```ts
 * await new ArgumentParser({ prog: 'site' })
 *   .use(externalCommands())
 *   .addSubparsers({ dest: 'command' }, (commands) => commands.addParser('build'))
 *   .run();
 * ```
 */
export function externalCommands({ prefix, passOptions = false }: ExternalCommandsOptions = {}): Plugin {
  if (prefix !== undefined && (typeof prefix !== 'string' || !/^[^\\/\0]+$/.test(prefix))) {
    throw new DefinitionError("externalCommands: prefix must be the start of a file's name, such as 'git-'");
  }
  if (typeof passOptions !== 'boolean') throw new DefinitionError('externalCommands: passOptions must be a boolean');

  // Hooks are also called for the commands below the one that has the plugin, and those have no external commands.
  const appliesTo = (command: Command): boolean =>
    externalPrefixes.get(command)?.plugin === plugin && takesCommands(command);

  /** Calls `use` with the external commands of `command`, less those that a subcommand or an alias hides. */
  function* withNames<T>(command: Command, context: HookContext, use: (names: string[]) => T): Steps<T | undefined> {
    if (!appliesTo(command)) return undefined;
    const aliases = yield* aliasesAt(command, context);
    return use(
      listExternals(command, context.io.env).filter((name) => isFreeName(command, name) && !aliases.has(name)),
    );
  }

  const plugin: Plugin = {
    name: 'external-commands',
    onJoin: (command) => externalPrefixes.set(command, { plugin, prefix }),
    resolveCommand: (word, context) =>
      appliesTo(context.parser) ? runMaybeAsync(resolveExternal(word, passOptions, context)) : undefined,
    commandNames: (command, context) => runMaybeAsync(withNames(command, context, (names) => names)),
    formatHelp(document, context) {
      const addSection = (names: string[]): HelpDocument =>
        withSection(document, { title: MESSAGES.externalsTitle, entries: names.map((label) => ({ label })) });
      return runMaybeAsync(withNames(context.parser, context, addSection));
    },
    complete({ argument }, context) {
      if (argument?.action !== 'command') return undefined;
      const description = context.translate(MESSAGES.externalCommand);
      const toCandidates = (names: string[]): Candidate[] => names.map((value) => ({ value, description }));
      return runMaybeAsync(withNames(argument.command, context, toCandidates));
    },
  };
  return plugin;
}

/** If `name` is an external command and not an alias, returns what runs it with the rest of the command line. */
function* resolveExternal(name: string, passOptions: boolean, context: HookContext): Steps<Takeover | undefined> {
  const file = findExternal(context.parser, name, context.io.env);
  if (file === undefined || (yield* aliasesAt(context.parser, context)).has(name)) return undefined;
  return takeoverBy(file, name, passOptions);
}

function takeoverBy(file: string, name: string, passOptions: boolean): Takeover {
  return {
    run(words, context, optionsBefore = []) {
      if (passOptions) return runExternal(file, [...optionsBefore.flatMap(toArguments), ...words], context);
      // The warning names only the flag, since the value may be a secret.
      for (const { flag } of optionsBefore) {
        context.warn(MESSAGES.optionNotPassed, { option: quote(flag), name: quote(name) });
      }
      return runExternal(file, words, context);
    },
  };
}

/** Turns a parsed option back into command-line arguments, with its flag unabbreviated. */
function toArguments({ argument, flag, words, attached }: TypedOption): readonly string[] {
  if (!attached) return [flag, ...words];
  // A short option is written `-x1`, because getopt would take the `=` of `-x=1` for part of the value.
  const isJoined = flag.length === 2 && argument.nargs !== 0 && /^[^=]/.test(words[0]!);
  return [`${flag}${isJoined ? '' : '='}${words[0]}`];
}
