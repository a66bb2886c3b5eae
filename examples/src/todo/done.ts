import type { Command } from './root.js';
import { readTasks, writeTasks } from './tasks.js';

export const define = (command: Command) =>
  command
    .addPositionalList('numbers', { type: 'int', required: true, help: 'as the list shows them' })
    .setHandler(({ file, numbers }, { fail }) => {
      const tasks = readTasks(file);
      for (const number of numbers) (tasks[number - 1] ?? fail(`there is no task ${number}`)).done = true;
      writeTasks(file, tasks);
    });
