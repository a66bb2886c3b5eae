// What the public calls do around the pipeline: print and exit, or return the outcome as data.
import { ArgumentError, CliError, DefinitionError, Finished } from '../errors/classes.js';
import { isWords } from '../hooks/answers.js';
import { type Output, overrideIo } from '../io/io.js';
import { outcomeOf } from '../io/outcome.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { startParse } from './context.js';
import { report } from './report.js';

/** The outcome of `tryParseArgs`. A success has `stdout` or `stderr` only if something, like a warning, wrote there. */
export type ParseResult<Args> =
  | { ok: true; args: Args; stdout?: string; stderr?: string }
  | { ok: false; exitCode: number; stdout: string; stderr: string; error?: ArgumentError };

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

export function* parseQuietly(
  command: CommandModel,
  argv: readonly string[] | undefined,
  async: boolean,
): Steps<ParseResult<unknown>> {
  const written = { stdout: '', stderr: '' };
  const capture = (name: 'stdout' | 'stderr'): Output => ({
    write: (text) => (written[name] += text),
    get columns() {
      return command.io[name].columns;
    },
  });
  const io = overrideIo(command.io, { stdout: capture('stdout'), stderr: capture('stderr'), exitCode: 0 });
  const state = startParse(command, io, async, 'try');
  try {
    yield* parse(state, wordsToParse(state, argv), false);
    const { stdout, stderr } = written;
    return { ok: true, args: state.values.args, ...(stdout && { stdout }), ...(stderr && { stderr }) };
  } catch (thrown) {
    const exitCode = yield* statusAfter(state, thrown);
    return { ok: false, exitCode, ...written, ...(thrown instanceof ArgumentError && { error: thrown }) };
  }
}
