// The plugin `numberFlag`, which rewrites `-25` to `--lines=25`.
import { DefinitionError, type Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Accepts a dash and a number as the value of the option `flag`, as `head -25` does, in every command that has that
 * option. Where `-25` can be the value of the option before it, it stays a negative number.
 * @example
 * ```ts
 * parser.use(numberFlag('--lines')).addOptional('--lines', { type: 'int' }).parseArgs(['-25']); // { lines: 25 }
 * ```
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
