// How positionals share the words that stand together.
import { fewestWords, mostWords, type Nargs } from '../model/nargs.js';
import type { Tokens } from './tokens.js';

/**
 * Serves as many of the waiting positionals as the words from `start` can, each taking all it may while leaving
 * enough for those after it. Returns the index at which each one's words end.
 *
 * It backtracks, but only by the few words that later positionals need, and never tries a dead end twice,
 * so the time stays linear in the number of words.
 */
export function allocatePositionals(waiting: readonly (Nargs | undefined)[], tokens: Tokens, start: number): number[] {
  for (let count = waiting.length; count > 0; count--) {
    const ends: number[] = [];
    const deadEnds = new Set<number>();
    const allocate = (index: number, at: number): boolean => {
      if (index === count) return true;
      const state = at * count + index;
      if (deadEnds.has(state)) return false;
      const nargs = waiting[index];
      for (let take = available(nargs, tokens, at); take >= fewestWords(nargs); take--) {
        // The `--` counts for nothing, and goes with the first positional that touches it.
        const end = at + take + (at <= tokens.terminator && tokens.terminator <= at + take ? 1 : 0);
        ends[index] = end;
        if (allocate(index + 1, end)) return true;
      }
      deadEnds.add(state);
      return false;
    };
    if (allocate(0, start)) return ends;
  }
  return [];
}

/** How many words a positional could take from `at`. */
function available(nargs: Nargs | undefined, { words, candidates, terminator }: Tokens, at: number): number {
  if (nargs === '...' || (nargs === 'A...' && !candidates[at])) return words.length - at - (terminator >= at ? 1 : 0);
  const most = mostWords(nargs);
  let count = 0;
  for (let index = at; index < words.length && count < most && !candidates[index]; index++) {
    if (index !== terminator) count++;
  }
  return count;
}
