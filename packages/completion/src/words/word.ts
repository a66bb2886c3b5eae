// What every shell's line is parsed into.

/** One word of a command line, which may be unfinished. */
export interface Word {
  /** What the program would receive. `~/` and exported variables are expanded; anything else stays as typed. */
  text: string;
  /** The word without its quotes and escapes, but with nothing expanded. */
  unexpanded: string;
  /** The quote that is still open at the end of the word, if any. */
  quote: '' | "'" | '"';
  /** The word ends in a backslash that has nothing to escape yet. */
  endsInBackslash: boolean;
}

/** One command, up to the cursor. */
export interface Line {
  /** The finished words before the one under the cursor, without redirections. */
  readonly words: readonly string[];
  /** The word under the cursor. It is empty after a space. */
  readonly current: Word;
  /** Only for PowerShell, which replaces the whole word: the current word with its quotes, as it stands on the line. */
  readonly typed?: string;
  /** The current word follows `<` or `>`, so it names a file for the shell and is no argument of the program. */
  readonly isRedirected: boolean;
}
