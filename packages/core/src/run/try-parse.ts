// `tryParseArgs`: a parse that prints nothing and never exits, and returns what happened as data.
import { ArgumentError } from '../errors/classes.js';
import { type Output, overrideIo, type WholeIo } from '../io/io.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import type { Steps } from '../steps.js';
import { statusAfter, wordsToParse } from './calls.js';
import { startParse } from './context.js';

/** What `tryParseArgs` returns. Test `ok` to tell the two forms apart. */
export type ParseResult<Args> =
  | {
      /** The command line was parsed. */
      ok: true;
      /** The parsed arguments. */
      args: Args;
      /** What hooks wrote to standard output during the parse, if anything. */
      stdout?: string;
      /** What was written to standard error during the parse, such as a warning, if anything. */
      stderr?: string;
    }
  | {
      /** The parse ended early: on an error, or on `--help` or `--version`. */
      ok: false;
      /** The exit code that `parseArgs` would have exited with. It is 0 for `--help`. */
      exitCode: number;
      /** What `parseArgs` would have written to standard output, such as the help. */
      stdout: string;
      /** What `parseArgs` would have written to standard error: the usage line and the error. */
      stderr: string;
      /** The usage error, if that is why the parse ended. */
      error?: ArgumentError;
    };

export function* tryParse(
  command: CommandModel,
  base: WholeIo,
  argv: readonly string[] | undefined,
  async: boolean,
): Steps<ParseResult<unknown>> {
  const written = { stdout: '', stderr: '' };
  let isCapturing = true;
  const capture = (name: 'stdout' | 'stderr'): Output => ({
    write: (text) => (isCapturing ? (written[name] += text) : base[name].write(text)),
    get columns() {
      return base[name].columns;
    },
  });
  const io = overrideIo(base, { stdout: capture('stdout'), stderr: capture('stderr'), exitCode: 0 });
  const state = startParse(command, io, async, 'try');
  try {
    yield* parse(state, wordsToParse(state, argv), false);
    const { stdout, stderr } = written;
    return { ok: true, args: state.values.args, ...(stdout && { stdout }), ...(stderr && { stderr }) };
  } catch (thrown) {
    const exitCode = yield* statusAfter(state, thrown);
    return { ok: false, exitCode, ...written, ...(thrown instanceof ArgumentError && { error: thrown }) };
  } finally {
    // A value such as the file `-` keeps this io, and what the program writes to it later is real output.
    isCapturing = false;
    Object.assign(io, { stdout: base.stdout, stderr: base.stderr });
  }
}
