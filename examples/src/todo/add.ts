import type { Command } from './root.js';
import { readTasks, writeTasks } from './tasks.js';

export const define = (command: Command) =>
  command
    .addOptional('--due', { type: 'date', help: 'the last day for it' })
    .addPositionalList('words', { passthrough: true, required: true, help: 'what to do' })
    .setHandler(({ file, due, words }) => {
      const task = { text: words.join(' '), due: due?.toISOString().slice(0, 10), done: false };
      writeTasks(file, [...readTasks(file), task]);
    });
