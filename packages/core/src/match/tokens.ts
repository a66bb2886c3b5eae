// The lexer: decides which words are options, and which flags each could name. It knows nothing of values or help.

/** What the lexer needs to know of a command. */
export interface Syntax {
  readonly prefixChars: string;
  readonly flags: ReadonlyMap<string, unknown>;
  /** Whether a flag may be abbreviated. */
  canShorten(flag: string): boolean;
  /** Whether two flags have one meaning. An abbreviation that fits only such flags is not ambiguous. */
  meanTheSame(first: string, second: string): boolean;
  /** Ranks a flag for abbreviations: of several flags that fit, only those of the lowest rank count. */
  rank(flag: string): number;
  /** Whether the word after this option is its value, whatever it looks like. */
  claimsNextWord(candidate: FlagCandidate): boolean;
}

/** A flag that a word could name. */
export interface FlagCandidate {
  readonly flag: string;
  /** The rest of the word: `3` in `-n3` and `--count=3`. */
  readonly rest?: string;
  /** The rest follows an `=`, so it cannot be more short flags. */
  readonly equals?: boolean;
}

export interface Tokens {
  readonly words: readonly string[];
  /**
   * For each word that looks like an option, the flags it could name: none if it is unknown, several if it is
   * ambiguous.
   */
  readonly candidates: readonly (readonly FlagCandidate[] | undefined)[];
  /** The index of the `--` that ends the options, or -1. */
  readonly terminator: number;
}

const NEGATIVE_NUMBER = /^-\.?\d/;

export function tokenize(words: readonly string[], syntax: Syntax): Tokens {
  let terminator = -1;
  let hasNumericFlag: boolean | undefined;
  const isValue = (word: string): boolean => {
    if (word.length === 1 || word.includes(' ')) return true;
    if (!NEGATIVE_NUMBER.test(word)) return false;
    return !(hasNumericFlag ??= [...syntax.flags.keys()].some((flag) => NEGATIVE_NUMBER.test(flag)));
  };
  // Each distinct word is looked up once, since a long command line repeats a few options many times.
  const known = new Map<string, { found: FlagCandidate[]; claims: boolean }>();
  let claimed = -1;
  const candidates = words.map((word, index) => {
    if (terminator >= 0 || index === claimed) return undefined;
    if (word === '--') terminator = index;
    if (word === '--' || word === '' || !syntax.prefixChars.includes(word[0]!)) return undefined;
    let option = known.get(word);
    if (!option) {
      const found = candidatesOf(word, syntax);
      known.set(word, (option = { found, claims: found.length === 1 && syntax.claimsNextWord(found[0]!) }));
    }
    if (option.claims) claimed = index + 1;
    return option.found.length === 0 && isValue(word) ? undefined : option.found;
  });
  return { words, candidates, terminator };
}

/** Finds the flags that a word could name: exactly, before an `=`, as a short flag with more after it, or abbreviated. */
function candidatesOf(word: string, { flags, prefixChars, canShorten, meanTheSame, rank }: Syntax): FlagCandidate[] {
  if (flags.has(word)) return [{ flag: word }];
  if (word.length === 1) return [];
  const cut = word.indexOf('=');
  const equals = cut >= 0;
  const name = equals ? word.slice(0, cut) : word;
  const rest = equals ? word.slice(cut + 1) : undefined;
  if (flags.has(name)) return [{ flag: name, rest, equals }];

  const short = prefixChars.includes(word[1]!) ? undefined : word.slice(0, 2);
  const found: FlagCandidate[] = [];
  for (const flag of flags.keys()) {
    if (flag === short) found.push({ flag, rest: word.slice(2) });
    else if (flag.startsWith(name) && canShorten(flag)) found.push({ flag, rest, equals });
  }
  if (found.length < 2) return found;
  const lowest = Math.min(...found.map(({ flag }) => rank(flag)));
  const best = found.filter(({ flag }) => rank(flag) === lowest);
  const [first] = best as [FlagCandidate];
  return best.every((other) => other.rest === first.rest && meanTheSame(first.flag, other.flag)) ? [first] : best;
}
