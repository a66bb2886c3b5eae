// A program of several commands, each in a module that is loaded only when its command runs.
import { root } from './root.js';

export const parser = root.addSubparsers({ default: 'list' }, (commands) =>
  commands
    .addParser('list', { help: 'show what is left', aliases: ['ls'] }, async (command) =>
      (await import('./list.js')).define(command),
    )
    .addParser('add', { help: 'note a task', group: 'changes' }, async (command) =>
      (await import('./add.js')).define(command),
    )
    .addParser('done', { help: 'tick tasks off', group: 'changes' }, async (command) =>
      (await import('./done.js')).define(command),
    ),
);
