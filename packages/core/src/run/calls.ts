// What the public calls do around the pipeline: print and exit.
import { CliError, DefinitionError, Finished } from '../errors/classes.js';
import { outcomeOf } from '../io/outcome.js';
import { isWords } from '../model/plain-data.js';
import { parse } from '../parse/pipeline.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { report } from './report.js';

export function wordsToParse(state: ParseState, argv: readonly string[] | undefined): readonly string[] {
  const words = argv === undefined ? state.io.argv : argv;
  // A copy, since a hook may change it in place.
  if (isWords(words)) return words.slice();
  throw new DefinitionError('argv must be an array of strings');
}

/** The status of a parse that ended by throwing, once the user has been told. */
export function* statusAfter(state: ParseState, thrown: unknown): Steps<number> {
  return thrown instanceof Finished ? thrown.exitCode : yield* report(state, thrown);
}

export function* exitWith(state: ParseState, thrown: unknown): Steps<never> {
  if (state.root.options.exitOnError === false && !(thrown instanceof Finished)) throw thrown;
  const { exitCode } = outcomeOf(yield* statusAfter(state, thrown), undefined);
  state.io.exit(exitCode);
  // Only a replaced `exit` returns, and there is no result to give the caller.
  throw thrown instanceof Finished ? new CliError('', { exitCode }) : thrown;
}

export function* parseOrExit(
  state: ParseState,
  argv: readonly string[] | undefined,
  allowExtras: boolean,
): Steps<[unknown, string[]]> {
  try {
    return [state.values.args, yield* parse(state, wordsToParse(state, argv), allowExtras)];
  } catch (thrown) {
    return yield* exitWith(state, thrown);
  }
}
