// Parsing with the outcome as data.
import { ArgumentError } from '../errors/classes.js';
import { type Output, overrideIo, type WholeIo } from '../io/io.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import type { Steps } from '../steps.js';
import { statusAfter, wordsToParse } from './calls.js';
import { startParse } from './context.js';

/** The outcome of `tryParseArgs`. A success has `stdout` or `stderr` only if something, like a warning, wrote there. */
export type ParseResult<Args> =
  | { ok: true; args: Args; stdout?: string; stderr?: string }
  | { ok: false; exitCode: number; stdout: string; stderr: string; error?: ArgumentError };

export function* tryParse(
  command: CommandModel,
  base: WholeIo,
  argv: readonly string[] | undefined,
  async: boolean,
): Steps<ParseResult<unknown>> {
  const written = { stdout: '', stderr: '' };
  const capture = (name: 'stdout' | 'stderr'): Output => ({
    write: (text) => (written[name] += text),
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
  }
}
