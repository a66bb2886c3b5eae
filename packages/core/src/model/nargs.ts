// How many words an argument takes.

/**
 * How many words an argument takes: exactly that number, `'?'` at most one, `'*'` any, `'+'` at least one,
 * `'...'` all that remain, options too, and `'A...'` the same, starting with a word that is not an option.
 */
export type Nargs = number | '?' | '*' | '+' | '...' | 'A...';

export function fewestWords(nargs: Nargs = 1): number {
  return typeof nargs === 'number' ? nargs : nargs === '+' || nargs === 'A...' ? 1 : 0;
}

export function mostWords(nargs: Nargs = 1): number {
  return typeof nargs === 'number' ? nargs : nargs === '?' ? 1 : Infinity;
}

export function needsWords(nargs: Nargs | undefined): boolean {
  return nargs !== '?' && nargs !== '*' && nargs !== '...' && nargs !== 0;
}
