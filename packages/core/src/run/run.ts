// `run()`: parses, calls the set-up functions and the handler, cleans up, and sets the exit code.
import { callMiddleware } from '../hooks/driver.js';
import { onEventLoopEmpty } from '../io/event-loop.js';
import type { WholeIo } from '../io/io.js';
import { isBrokenPipe } from '../io/output.js';
import { RunStatus, withStatus } from '../io/status.js';
import { nearestHandler } from '../model/predicates.js';
import type { CommandModel, Handler } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import { validateCommandGiven } from '../parse/required.js';
import type { Closable, ParseState } from '../parse/state.js';
import { awaitStep, runMaybeAsync, type Steps } from '../steps.js';
import { wordsToParse } from './calls.js';
import { startParse } from './context.js';
import { type SignalWatch, watchSignals } from './handle-signals.js';
import { RunResult } from './result.js';
import { watchOutput } from './watch-output.js';

export async function run(command: CommandModel, base: WholeIo, argv: readonly string[] | undefined): Promise<number> {
  const status = new RunStatus(base);
  const state = startParse(command, withStatus(base, status), true, 'run');
  const { io } = state;
  const result = new RunResult(state);
  const watches = [onEventLoopEmpty(() => result.abort())];
  const signals = command.options.handleSignals ? watchSignals(state, result) : undefined;

  let working = true;
  let abandoned = false;
  const onOutputLost = (error: Error): void => {
    if (!working) return;
    abandoned = true;
    result.abort(error);
  };
  watches.push(
    watchOutput(io.stdout, 'onFailed', (error) => {
      void result.fail(error);
      onOutputLost(error);
    }),
  );
  await result.attempt(async () => {
    await runMaybeAsync(parse(state, wordsToParse(state, argv), false));
    if (signals) await signals.catchUp();
    if (result.outcome.signal) return;
    watches.push(watchOutput(io.stdout, 'onClosed', onOutputLost));
    await handle(state, status, result);
  });
  working = false;
  // A handler may have caught the failure to write, or have ended before the stream reported it.
  if (io.stdout.errored && !isBrokenPipe(io.stdout.errored)) await result.fail(io.stdout.errored);

  result.keepStatus();
  await closeAll(state, result, signals);
  for (const stop of watches) stop();
  await signals?.end();

  const exitCode = status.end(result.outcome.exitCode);
  const { bugs } = result;
  if (bugs.length > 0) throw bugs.length > 1 ? new AggregateError(bugs) : bugs[0];
  // Exit, because the abandoned handler is still running and nobody reads its output.
  if (abandoned) io.exit(exitCode);
  return exitCode;
}

/** Calls the set-up functions and the handler, inside the `aroundHandler` hooks. */
async function handle(state: ParseState, status: RunStatus, result: RunResult): Promise<void> {
  validateCommandGiven(state);
  const work = (): unknown => runMaybeAsync(setUpAndHandle(state, status));
  try {
    await callMiddleware(state.innermost.plugins, 'aroundHandler', work, state.context);
  } catch (thrown) {
    if (!state.finished || (thrown as Error | undefined)?.cause !== state.finished) throw thrown;
  } finally {
    // `finish` unwinds the stack as an error does, but the run ends even if a hook catches it.
    if (state.finished) await result.fail(state.finished);
  }
}

/** Calls each `beforeHandler` function, outer commands' first, and gives what the handler then returns. */
function* setUpAndHandle(state: ParseState, status: RunStatus): Steps<unknown> {
  const call = (handler: Handler | undefined): Steps<unknown> => {
    if (state.finished) throw state.finished;
    return awaitStep(status.handle(() => handler?.(state.values.args, state.context)));
  };
  for (const setUp of [...state.matches.keys()].flatMap(({ beforeHandlers }) => beforeHandlers)) {
    const locals = yield* call(setUp);
    if (typeof locals === 'object') Object.assign(state.locals, locals);
    // After a signal or the loss of standard output, start no more work.
    if (state.signal.aborted) return undefined;
  }
  return yield* call(nearestHandler(state.innermost));
}

/**
 * Runs the clean-ups, the last registered first. A value whose `close` publishes it, such as an atomic file, gets
 * `beforeClose` in its turn, and `close` only after all the others, so that it knows whether they succeeded.
 */
async function closeAll({ opened }: ParseState, result: RunResult, signals: SignalWatch | undefined): Promise<void> {
  const unpublished: Closable[] = [];
  if (signals) await signals.catchUp();
  for (let closable; (closable = opened.pop());) {
    const { spec, value } = closable;
    if (spec.beforeClose) unpublished.push(closable);
    await result.attempt(() => (spec.beforeClose ?? spec.close!).call(spec, value, result.outcome));
  }
  if (signals) await signals.catchUp();
  for (const { spec, value } of unpublished) await result.attempt(() => spec.close!(value, result.outcome));
}
