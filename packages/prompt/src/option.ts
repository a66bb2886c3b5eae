import { defineArgumentOption } from '@spargear/core';

/** The argument option `prompt`: what to ask, or `false` for an argument that is never asked for. */
export const question = defineArgumentOption('prompt', (text: string | false) => {
  if (text !== false && (typeof text !== 'string' || text === '')) throw new Error('expected a question, or false');
});
