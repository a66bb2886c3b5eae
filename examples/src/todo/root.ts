import { ArgumentParser, type CommandOf } from '@spargear/core';
import { specs } from '@spargear/specs';
import { readTasks, writeTasks } from './tasks.js';

// The commands are added elsewhere, so that their modules can name this type without a cycle.
export const root = new ArgumentParser({
  prog: 'todo',
  description: 'Keep a list of tasks.',
  commandDefaults: { allowAbbrev: false },
  examples: [
    { command: 'todo add --due 2027-01-31 water the plants' },
    { command: 'todo --all', help: 'finished tasks too' },
  ],
})
  .use(specs())
  .addOptional('-f', '--file', { type: 'path', default: 'todo.json', global: true, help: 'where the tasks are kept' })
  // Every command gets the tasks. If it changes them and succeeds, they are saved.
  .beforeHandler(({ file }, { onClose }) => {
    const tasks = readTasks(file);
    const before = JSON.stringify(tasks);
    onClose(({ ok }) => {
      if (ok && JSON.stringify(tasks) !== before) writeTasks(file, tasks);
    });
    return { tasks };
  });

export type Command = CommandOf<typeof root>;
