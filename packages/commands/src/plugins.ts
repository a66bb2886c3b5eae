import { type Command, DefinitionError, type Plugin } from '@spargear/core';
import { externalCandidates, takeoverFor, withExternalSection } from './external/hooks.js';
import { completePath, showHelp } from './help.js';
import { expandPrefix } from './names.js';
import { externalPrefixes, PATH_KEY, takesPrefixes } from './shared.js';

/**
 * Adds the command `help`: `prog help remote add` prints what `prog remote add --help` does.
 * @example parser.use(helpCommand())
 */
export function helpCommand(): Plugin {
  return {
    name: 'help-command',
    commands: (commands) =>
      commands.addParser('help', { help: 'show the help of a command' }, (help) =>
        help
          .addPositionalList('command', { dest: PATH_KEY, help: 'a command, and any below it' })
          .setHandler((args, context) => showHelp(args[PATH_KEY], context)),
      ),
    complete: ({ argument, args, prefix }, context) =>
      argument?.dest === PATH_KEY ? completePath((args[PATH_KEY] ?? []) as string[], prefix, context) : undefined,
  };
}

/**
 * Lets the start of a command's name stand for it, at every level: `prog ser` runs `serve`.
 * @example parser.use(commandPrefixes())
 */
export function commandPrefixes(): Plugin {
  return {
    name: 'command-prefixes',
    onJoin: (command) => takesPrefixes.add(command),
    resolveCommand: (word, context) => expandPrefix(context.parser, word, context),
  };
}

export interface ExternalCommandsOptions {
  /** What the programs' names start with. By default the program's own name and a dash: `git-`. */
  prefix?: string;
}

/**
 * Runs `prog-foo --x` from `PATH` for `prog foo --x`, as git does, and ends as that program did.
 * @example parser.use(externalCommands()).addSubparsers({ dest: 'command' }, (s) => s.addParser('build'))
 */
export function externalCommands({ prefix }: ExternalCommandsOptions = {}): Plugin {
  if (prefix !== undefined && (typeof prefix !== 'string' || !/^[^\\/\0]+$/.test(prefix))) {
    throw new DefinitionError("externalCommands: prefix must be the start of a file's name, such as 'git-'");
  }
  // Hooks reach the commands below too, which have no externals.
  const serves = (command: Command): boolean => externalPrefixes.has(command) && takesCommands(command);
  return {
    name: 'external-commands',
    onJoin: (command) => externalPrefixes.set(command, prefix),
    resolveCommand: (word, { parser, io }) => takeoverFor(parser, word, io.env),
    formatHelp: (document, { parser, io }) =>
      serves(parser) ? withExternalSection(document, parser, io.env) : undefined,
    complete: ({ argument }, { io }) =>
      argument?.action === 'command' && serves(argument.command)
        ? externalCandidates(argument.command, io.env)
        : undefined,
  };
}

/** Without subcommands, the first word is a positional's if there is one, and so never an unknown command. */
function takesCommands(command: Command): boolean {
  const positionals = command.arguments.filter(({ flags }) => flags.length === 0);
  return positionals.length === 0 || positionals.some(({ action }) => action === 'command');
}
