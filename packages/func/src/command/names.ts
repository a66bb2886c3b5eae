// Derives the names of commands and options from those of functions and parameters.

/** Finds the end of an acronym before a word of three letters or more. Legacy names are split only there. */
const LONG_WORD = /([A-Z])([A-Z][a-z]{2})/g;

/** Also finds it before a word of two letters, unless those are the end of `URLs`, `APIsFor` or `IPv4`. */
const ANY_WORD = /([A-Z])((?!.s(?![a-z])|.v\d)[A-Z][a-z]|As-|(?<!AP|UR|CL)Is-)/g;

function hyphenated(name: string, afterAcronym: RegExp): string {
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
export function namesOf(key: string, taken: readonly string[]): Names {
  const [name, legacyName] = [kebabCase(key), legacyNameOf(key)];
  return name === legacyName || taken.includes(name) ? { name: legacyName } : { name, legacyName };
}

export function legacyNameOf(key: string): string {
  return hyphenated(key, LONG_WORD);
}
