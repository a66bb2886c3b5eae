// The plugin `anyCaseFlags`, which rewrites an unknown option to the declared flag that differs only in case style.
import type { Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Accepts a long option in camel case, kebab case or snake case, whichever the program declared: `--dryRun`,
 * `--dry-run` and `--dry_run` are one option. Help and tab completion show only the declared spelling.
 * @example
 * ```ts
 * parser.use(anyCaseFlags()).addFlag('--dry-run').parseArgs(['--dryRun']); // { dryRun: true }
 * ```
 */
export function anyCaseFlags(): Plugin {
  return {
    name: 'any-case-flags',
    resolveOption(word, { parser }) {
      const flags = [...flagsAt(parser)];
      const dicts = flags.filter(([, { action }]) => action === 'dict');
      // Replaces the start of `word` that `pattern` matches, unless its spellings belong to several arguments.
      const respell = (pattern: RegExp, candidates: typeof flags): string | undefined => {
        const typed = pattern.exec(word)?.[0] ?? '';
        const [first, ...others] = candidates.filter(([flag]) => normalizeFlag(flag) === normalizeFlag(typed));
        const isUnambiguous = first && first[0] !== typed && others.every(([, argument]) => argument === first[1]);
        return isUnambiguous ? first[0] + word.slice(typed.length) : undefined;
      };
      // In `--myEnv.myKey`, only the dict's flag is respelt. The key stays as it is, for `dottedKeys` to read.
      const rewritten = respell(/^--[^=]+/, flags) ?? respell(/^--[^=.]+/, dicts);
      return rewritten === undefined ? undefined : { words: [rewritten] };
    },
  };
}

/** The form in which flags are compared: `--base-url` for `--baseURL` or `--base_url`, and `--retry2` for `--retry-2`. */
function normalizeFlag(flag: string): string {
  return flag
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_/gu, '-')
    .replace(/(?<=[^-])-(?=\d)/g, '')
    .toLowerCase();
}
