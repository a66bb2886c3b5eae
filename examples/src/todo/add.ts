import type { Command } from './root.js';

export const define = (command: Command) =>
  command
    .addOptional('--due', { type: 'date', help: 'the last day for it' })
    .addPositionalList('words', { passthrough: true, required: true, help: 'what to do' })
    .setHandler(({ due, words }, { locals }) => {
      locals.tasks.push({ text: words.join(' '), due: due?.toISOString().slice(0, 10), done: false });
    });
