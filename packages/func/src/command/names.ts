// What functions and parameters are called on the command line.

/** The acronym ends before a word of three letters or more. */
const LONG_WORD = /([A-Z])([A-Z][a-z]{2})/g;

/** Or before one of two, unless those are the end of `URLs`, `APIsFor` or `IPv4`. */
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
  /** What earlier versions called it, if that differs: `file-urlto-path`. It must still work. */
  readonly legacyName?: string;
}

/** The names of a key. It keeps its former one if the better one is among the `taken` names of the others. */
export function namesOf(key: string, taken: readonly string[]): Names {
  const [name, legacyName] = [kebabCase(key), legacyNameOf(key)];
  return name === legacyName || taken.includes(name) ? { name: legacyName } : { name, legacyName };
}

export function legacyNameOf(key: string): string {
  return hyphenated(key, LONG_WORD);
}
