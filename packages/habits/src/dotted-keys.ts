import type { Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Reads `--env.x=1` and `--env.x 1` as `--env x=1`, for every dict.
 * @example parser.use(dottedKeys()).addDict('--env')
 */
export function dottedKeys(): Plugin {
  return {
    name: 'dotted-keys',
    resolveOption(word, { parser }) {
      const dicts = [...flagsAt(parser)].flatMap(([flag, { action }]) => (action === 'dict' ? flag : []));
      // Flags can have dots of their own, so the longest that fits is meant.
      const [flag] = dicts.filter((each) => word.startsWith(`${each}.`)).sort((a, b) => b.length - a.length);
      if (flag === undefined) return undefined;
      const entry = word.slice(flag.length + 1);
      if (entry === '' || entry.startsWith('=')) return undefined;
      // In one word, so that the dict takes none of those that follow.
      return { words: entry.includes('=') ? [`${flag}=${entry}`] : (value) => [`${flag}=${entry}=${value}`] };
    },
  };
}
