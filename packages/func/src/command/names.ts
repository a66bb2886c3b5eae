// Derives the names of commands and options from those of functions and parameters.

import { type CommandOverrides, own } from '../options.js';

/** Finds the end of an acronym before a word of three letters or more. Legacy names are split only there. */
const LONG_WORD = /([A-Z])([A-Z][a-z]{2})/g;

/** Also finds it before a word of two letters, unless those are the end of `URLs`, `APIsFor` or `IPv4`. */
const ANY_WORD = /([A-Z])((?!.s(?![a-z])|.v\d)[A-Z][a-z]|As-|(?<!AP|UR|CL)Is-)/g;

function hyphenated(name: string, afterAcronym: RegExp): string {
  // Most names are one lower-case word, and so need none of the slower patterns.
  if (/^[a-z]+$/.test(name)) return name;
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1-$2').replace(afterAcronym, '$1-$2');
  return (
    words
      .replace(/[\s_$-]+/g, '-')
      .replace(/^-|-$/g, '')
      .toLowerCase() || name
  );
}

/** `dryRun` and `dry_run` give `dry-run`, and `fileURLToPath` gives `file-url-to-path`. */
export function kebabCase(name: string): string {
  return hyphenated(name, ANY_WORD);
}

export interface Names {
  readonly name: string;
  /** The name that versions before 0.3 gave, if it differs: `file-urlto-path`. It is still accepted. */
  readonly legacyName?: string;
}

/** Returns the names for a function or a parameter. It keeps its legacy name if its kebab-case one is `taken`. */
export function namesOf(key: string, taken: () => readonly string[]): Names {
  const name = kebabCase(key);
  const legacyName = name === key ? name : legacyNameOf(key);
  return name === legacyName || taken().includes(name) ? { name: legacyName } : { name, legacyName };
}

/** Names the commands of one level by their keys. A module's default export is named after its function. */
export function commandNames(
  keys: readonly string[],
  overrides: Readonly<Record<string, Pick<CommandOverrides, 'name' | 'aliases' | 'hiddenAliases'> | undefined>>,
  nameOfDefault: string | undefined,
): Map<string, Names> {
  const writtenName = (key: string): string => (key === 'default' && nameOfDefault) || key;
  const taken = (): string[] =>
    keys.flatMap((key) => {
      const { name, aliases = [], hiddenAliases = [] } = own(overrides, key) ?? {};
      return [name ?? legacyNameOf(writtenName(key)), ...aliases, ...hiddenAliases];
    });
  return new Map(
    keys.map((key) => {
      const name = own(overrides, key)?.name;
      return [key, name === undefined ? namesOf(writtenName(key), taken) : { name }];
    }),
  );
}

export function legacyNameOf(key: string): string {
  return hyphenated(key, LONG_WORD);
}
