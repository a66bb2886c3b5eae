// The plugin `dottedKeys`, which rewrites `--env.x=1` to `--env=x=1`.
import type { Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Accepts `--env.x=1` and `--env.x 1` for `--env x=1`, for every option that was added with `addDict`. Everything after
 * the flag is one key, so `--env.a.b=1` sets `a.b`.
 * @example
 * ```ts
 * parser.use(dottedKeys()).addDict('--env').parseArgs(['--env.mode=fast']).env.get('mode'); // 'fast'
 * ```
 */
export function dottedKeys(): Plugin {
  return {
    name: 'dotted-keys',
    resolveOption(word, { parser }) {
      const dicts = [...flagsAt(parser)].flatMap(([flag, { action }]) => (action === 'dict' ? flag : []));
      // A flag may itself contain a dot, so the longest flag that matches wins.
      const [flag] = dicts.filter((each) => word.startsWith(`${each}.`)).sort((a, b) => b.length - a.length);
      if (flag === undefined) return undefined;
      const entry = word.slice(flag.length + 1);
      if (entry === '' || entry.startsWith('=')) return undefined;
      // The entry is attached with `=`, so that the dict does not also consume the arguments that follow.
      return { words: entry.includes('=') ? [`${flag}=${entry}`] : (value) => [`${flag}=${entry}=${value}`] };
    },
  };
}
