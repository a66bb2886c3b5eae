import type { Command } from './root.js';

export const define = (command: Command) =>
  command
    .addPositionalList('numbers', { type: 'int', required: true, help: 'as the list shows them' })
    .setHandler(({ numbers }, { locals: { tasks }, fail }) => {
      for (const number of numbers) (tasks[number - 1] ?? fail(`there is no task ${number}`)).done = true;
    });
