// How many values an argument takes.

/**
 * How many values an argument takes: exactly that number, `'?'` at most one, `'*'` any number, `'+'` at least one,
 * `'...'` the rest of the command line, options too, and `'A...'` the same, starting with a value that is not an
 * option.
 */
export type Nargs = number | '?' | '*' | '+' | '...' | 'A...';

export function fewestWords(nargs: Nargs = 1): number {
  return typeof nargs === 'number' ? nargs : nargs === '+' || nargs === 'A...' ? 1 : 0;
}

export function mostWords(nargs: Nargs = 1): number {
  return typeof nargs === 'number' ? nargs : nargs === '?' ? 1 : Infinity;
}

/** Whether an argument with this `nargs` needs at least one value. */
export function needsWords(nargs: Nargs | undefined): boolean {
  return nargs !== '?' && nargs !== '*' && nargs !== '...' && nargs !== 0;
}
