import type { Command } from './root.js';
import { readTasks } from './tasks.js';

export const define = (command: Command) =>
  command.addFlag('-a', '--all', { help: 'finished tasks too' }).setHandler(({ file, all }) => {
    readTasks(file).forEach(({ text, due, done }, index) => {
      if (all || !done) console.log(`${index + 1} [${done ? 'x' : ' '}] ${text}${due ? ` (${due})` : ''}`);
    });
  });
