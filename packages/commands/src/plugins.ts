import type { Plugin } from '@spargear/core';
import { aliasesAt } from './aliases/table.js';
import { andThen } from './eventually.js';
import { completePath, showHelp } from './help.js';
import { expandPrefix } from './prefixes.js';
import { PATH_KEY, takesPrefixes } from './shared.js';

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
    resolveCommand: (word, context) =>
      andThen(aliasesAt(context.parser, context), (aliases) => {
        const name = expandPrefix(context.parser, aliases, word, context);
        return name !== undefined && aliases.has(name) ? { words: [name] } : name;
      }),
  };
}
