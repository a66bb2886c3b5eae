import { commandAliases, commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { ArgumentParser } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(helpCommand())
  .use(commandPrefixes())
  .use(externalCommands({ prefix: 'x-', passOptions: true }))
  .use(commandAliases({ s: ['serve'] } as const))
  .use(commandAliases(async ({ io }) => (io.env['PLAIN'] ? undefined : { s: ['serve'] })))
  .addSubparsers({ dest: 'command', required: true }, (commands) => commands.addParser('serve'))
  .parseArgs();
expectTypeOf(args).toEqualTypeOf<{ command: 'serve' }>();
// @ts-expect-error: an alias is an array of words
commandAliases({ s: 'serve' });
// @ts-expect-error: a misspelt option
externalCommands({ prefixes: 'x-' });
