// What `parseArgs` and its variants do around the pipeline: print an error or the help, and exit.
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

/** Prints why a parse ended early, if it failed, and gives the exit code. */
export function* statusAfter(state: ParseState, thrown: unknown): Steps<number> {
  return thrown instanceof Finished ? thrown.exitCode : yield* report(state, thrown);
}

/** Prints what was thrown and exits, unless `exitOnError` is off. */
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
