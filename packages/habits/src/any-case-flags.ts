import type { Plugin } from '@spargear/core';
import { flagsAt } from './flags.js';

/**
 * Makes `--dryRun` and `--dry-run` one flag, whichever was declared. Help and TAB show only the declared one.
 * @example parser.use(anyCaseFlags()).addFlag('--dry-run')
 */
export function anyCaseFlags(): Plugin {
  return {
    name: 'any-case-flags',
    resolveOption(word, { parser }) {
      const flags = [...flagsAt(parser)];
      const dicts = flags.filter(([, { action }]) => action === 'dict');
      const respelt = (pattern: RegExp, among: typeof flags): string | undefined => {
        const typed = pattern.exec(word)?.[0] ?? '';
        const [first, ...others] = among.filter(([flag]) => plainForm(flag) === plainForm(typed));
        const isClear = first && first[0] !== typed && others.every(([, argument]) => argument === first[1]);
        return isClear ? first[0] + word.slice(typed.length) : undefined;
      };
      // A dict's flag may be followed by a key, which is left to `dottedKeys`.
      const meant = respelt(/^--[^=]+/, flags) ?? respelt(/^--[^=.]+/, dicts);
      return meant === undefined ? undefined : { words: [meant] };
    },
  };
}

/** `--baseURL`, `--baseUrl` and `--base_url` all give `--base-url`, and `--retry-2` gives `--retry2`. */
function plainForm(flag: string): string {
  return flag
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_/gu, '-')
    .replace(/(?<=[^-])-(?=\d)/g, '')
    .toLowerCase();
}
