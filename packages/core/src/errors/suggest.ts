// Finds the name that a typo was meant to be.

const MINIMUM_LIKENESS = 0.6;

/**
 * Gives the candidate that `text` is most likely a typo for, if any is close. Of two equally close candidates, the
 * later in alphabetical order wins, as it does in argparse.
 * @example
 * ```ts
 * suggest('biuld', ['build', 'run']); // 'build'
 * ```
 */
export function suggest(text: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestLikeness = MINIMUM_LIKENESS;
  for (const candidate of candidates) {
    const length = candidate.length + text.length;
    // Lengths alone rule most candidates out, and keep a huge word from costing anything.
    if ((2 * Math.min(candidate.length, text.length)) / length < bestLikeness) continue;
    const likeness = (2 * sharedLength(candidate, text)) / length;
    if (likeness > bestLikeness || (likeness === bestLikeness && candidate > (best ?? ''))) {
      best = candidate;
      bestLikeness = likeness;
    }
  }
  return best;
}

/** Gives the `count` candidates that are most like `text`, the closest first. */
export function nearest(text: string, candidates: readonly string[], count: number): string[] {
  // The start of a huge word is enough to rank by.
  const start = text.slice(0, 64);
  const ranked = candidates.map((candidate) => ({
    candidate,
    likeness: sharedLength(candidate, start) / (candidate.length + start.length + 1),
  }));
  return ranked
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/**
 * Counts the characters that two texts share, by Ratcliff and Obershelp's measure: the longest common run, plus what is
 * shared on each side of it.
 */
function sharedLength(a: string, b: string): number {
  let [size, inA, inB] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      let run = 0;
      while (i + run < a.length && a[i + run] === b[j + run]) run++;
      if (run > size) [size, inA, inB] = [run, i, j];
    }
  }
  if (size === 0) return 0;
  const before = sharedLength(a.slice(0, inA), b.slice(0, inB));
  return before + size + sharedLength(a.slice(inA + size), b.slice(inB + size));
}
