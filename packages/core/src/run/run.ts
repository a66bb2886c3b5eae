import { callMiddleware } from '../hooks/driver.js';
import type { WholeIo } from '../io/io.js';
import { isBrokenPipe } from '../io/output.js';
import { onEventLoopEmpty } from '../io/event-loop.js';
import { RunStatus, withStatus } from '../io/status.js';
import { nearestHandler } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import { validateCommandGiven } from '../parse/required.js';
import type { ParseState } from '../parse/state.js';
import { runMaybeAsync } from '../steps.js';
import { wordsToParse } from './calls.js';
import { startParse } from './context.js';
import { watchOutput } from './watch-output.js';
import { type SignalWatch, watchSignals } from './handle-signals.js';
import { RunResult } from './result.js';

/** Parses, awaits the handler, and closes what was opened. */
export async function run(command: CommandModel, base: WholeIo, argv: readonly string[] | undefined): Promise<number> {
  const status = new RunStatus(base);
  const state = startParse(command, withStatus(base, status), true, 'run');
  const { io } = state;
  const result = new RunResult(state);
  const watches = [onEventLoopEmpty(() => result.abort())];
  const signals = command.options.handleSignals ? watchSignals(state, result) : undefined;

  let working = true;
  let abandoned = false;
  const loseOutput = (error: Error): void => {
    if (!working) return;
    abandoned = true;
    result.abort(error);
  };
  watches.push(
    watchOutput(io.stdout, 'onFailed', (error) => {
      void result.fail(error);
      loseOutput(error);
    }),
  );
  await result.attempt(async () => {
    await runMaybeAsync(parse(state, wordsToParse(state, argv), false));
    if (signals) await signals.catchUp();
    if (result.outcome.signal) return;
    watches.push(watchOutput(io.stdout, 'onClosed', loseOutput));
    await handle(state, status, result);
  });
  working = false;
  // A handler may have caught the failure, or have ended before the stream told of it.
  if (io.stdout.errored && !isBrokenPipe(io.stdout.errored)) await result.fail(io.stdout.errored);

  result.keepStatus();
  await closeAll(state, result, signals);
  for (const stop of watches) stop();
  await signals?.end();

  const { exitCode } = result.outcome;
  status.end(exitCode);
  const { bugs } = result;
  if (bugs.length > 0) throw bugs.length > 1 ? new AggregateError(bugs) : bugs[0];
  // The handler is still running, and writing to nobody.
  if (abandoned) io.exit(exitCode);
  return exitCode;
}

async function handle(state: ParseState, status: RunStatus, result: RunResult): Promise<void> {
  const { innermost, context, values } = state;
  validateCommandGiven(state);
  const work = (): unknown => {
    if (state.finished) throw state.finished;
    return status.handle(() => nearestHandler(innermost)?.(values.args, context));
  };
  try {
    await callMiddleware(innermost.plugins, 'aroundHandler', work, context);
  } catch (thrown) {
    if (!state.finished || (thrown as Error | undefined)?.cause !== state.finished) throw thrown;
  } finally {
    // `finish` unwinds as an error does, but nothing that catches it can take it back.
    if (state.finished) await result.fail(state.finished);
  }
}

/** The last value first. Those that `close` makes public wait until all the others have ended well. */
async function closeAll({ opened }: ParseState, result: RunResult, signals: SignalWatch | undefined): Promise<void> {
  const values = opened.toReversed();
  if (signals) await signals.catchUp();
  for (const { spec, value } of values) {
    await result.attempt(() => (spec.beforeClose ?? spec.close!).call(spec, value, result.outcome));
  }
  if (signals) await signals.catchUp();
  for (const { spec, value } of values) {
    if (spec.beforeClose) await result.attempt(() => spec.close!(value, result.outcome));
  }
}
