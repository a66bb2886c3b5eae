import type { ArgumentError } from '../../errors/classes.js';
import { usageError } from '../../help/wording.js';
import type { Problem } from '../../model/problem.js';
import { hintFor } from './hints.js';
import type { Progress } from './progress.js';
import { withoutSecrets } from './secrets.js';

/** Adds a hint to a problem, takes the secrets out of it, and puts it into words. */
export function errorFor(state: Progress, problem: Problem): ArgumentError {
  const hint = problem.hint ?? (state.current.suggestOnError ? hintFor(state, problem) : undefined);
  return usageError(state.current, withoutSecrets(state, { ...problem, hint }));
}
