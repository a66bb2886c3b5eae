// A secret is hidden in the form that the program holds it in, which may differ from what was typed.
import { CliError } from '@spargear/core';
import { expect, test } from 'vitest';
import { parser, recorder, words } from './helpers.js';

test.each([
  [{ type: 'int', default: 987654 }, ''],
  [{ type: 'int', default: '0987654' }, ''],
  [{ type: 'int' }, '--pin 0987654'],
  [{ type: 'float' }, '--pin 9.87654e5'],
  [{ type: 'bigint', default: 987654n }, ''],
  [{ type: (text) => text.toUpperCase() }, '--pin hunter'],
  [{ postProcess: (text) => text.replace('-', '') }, '--pin 987-654'],
])('%o, %s', async (options, line) => {
  const { io, seen } = recorder();
  await parser({ io })
    .addOptional('--pin', { secret: true, ...options })
    .setHandler(({ pin }) => {
      throw new CliError(`${pin} was rejected`);
    })
    .run(words(line));
  expect(seen.stderr).toBe('prog: error: *** was rejected\n');
});
