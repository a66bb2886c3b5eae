// A program of several commands, each in a module that is loaded only when its command runs.
import { root } from './todo/root.js';

await root
  .addSubparsers({ default: 'list' }, (commands) =>
    commands
      .addParser('list', { help: 'show what is left', aliases: ['ls'] }, async (command) =>
        (await import('./todo/list.js')).define(command),
      )
      .addParser('add', { help: 'note a task', group: 'changes' }, async (command) =>
        (await import('./todo/add.js')).define(command),
      )
      .addParser('done', { help: 'tick tasks off', group: 'changes' }, async (command) =>
        (await import('./todo/done.js')).define(command),
      ),
  )
  .run();
