import { ArgumentParser, type CommandOf } from '@spargear/core';
import { specs } from '@spargear/specs';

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
  .addOptional('-f', '--file', { type: 'path', default: 'todo.json', global: true, help: 'where the tasks are kept' });

export type Command = CommandOf<typeof root>;
