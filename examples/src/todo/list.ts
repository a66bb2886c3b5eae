import type { Command } from './root.js';

export const define = (command: Command) =>
  command.addFlag('-a', '--all', { help: 'finished tasks too' }).setHandler(({ all }, { locals }) => {
    locals.tasks.forEach(({ text, due, done }, index) => {
      if (all || !done) console.log(`${index + 1} [${done ? 'x' : ' '}] ${text}${due ? ` (${due})` : ''}`);
    });
  });
