import { DefinitionError, type Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Reads `-25` as `--lines=25`, as `head` does, in every command that has the flag.
 * @example parser.use(numberFlag('--lines')).addOptional('--lines', { type: 'int' })
 */
export function numberFlag(flag: string): Plugin {
  if (typeof flag !== 'string' || !/^--?[^-=\s][^=\s]*$/.test(flag)) {
    throw new DefinitionError("numberFlag takes the flag of an option, such as '--lines'");
  }
  return {
    name: 'number-flag',
    resolveOption: (word, { parser }) =>
      /^-\d+$/.test(word) && flagsAt(parser).has(flag) ? { words: [`${flag}=${word.slice(1)}`] } : undefined,
  };
}
