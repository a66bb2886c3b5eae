import { commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { ArgumentParser } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(helpCommand())
  .use(commandPrefixes())
  .use(externalCommands({ prefix: 'x-' }))
  .addSubparsers({ dest: 'command', required: true }, (commands) => commands.addParser('serve'))
  .parseArgs();
expectTypeOf(args).toEqualTypeOf<{ command: 'serve' }>();
// @ts-expect-error: a misspelt option
externalCommands({ prefixes: 'x-' });
