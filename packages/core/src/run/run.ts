import { nested } from '../hooks/driver.js';
import type { WholeIo } from '../io/io.js';
import { isBrokenPipe } from '../io/output.js';
import { onStall } from '../io/event-loop.js';
import { RunStatus, withStatus } from '../io/status.js';
import { nearestHandler } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import { refuseBareCommand } from '../parse/required.js';
import type { ParseState } from '../parse/state.js';
import { runEagerly } from '../steps.js';
import { wordsToParse } from './calls.js';
import { startParse } from './context.js';
import { watchOutput } from './watch-output.js';
import { type SignalWatch, watchSignals } from './handle-signals.js';
import { Verdict } from './result.js';

/** Parses, awaits the handler, and closes what was opened. */
export async function run(command: CommandModel, base: WholeIo, argv: readonly string[] | undefined): Promise<number> {
  const status = new RunStatus(base);
  const state = startParse(command, withStatus(base, status), true, 'run');
  const { io } = state;
  const verdict = new Verdict(state);
  const watches = [onStall(() => verdict.abandon())];
  const signals = command.options.handleSignals ? watchSignals(state, verdict) : undefined;

  let working = true;
  let abandoned = false;
  const loseOutput = (error: Error): void => {
    if (!working) return;
    abandoned = true;
    verdict.abandon(error);
  };
  watches.push(
    watchOutput(io.stdout, 'onFailed', (error) => {
      void verdict.fail(error);
      loseOutput(error);
    }),
  );
  await verdict.attempt(async () => {
    await runEagerly(parse(state, wordsToParse(state, argv), false));
    if (signals) await signals.catchUp();
    if (verdict.outcome.signal) return;
    watches.push(watchOutput(io.stdout, 'onClosed', loseOutput));
    await handle(state, status, verdict);
  });
  working = false;
  // A handler may have caught the failure, or have ended before the stream told of it.
  if (io.stdout.errored && !isBrokenPipe(io.stdout.errored)) await verdict.fail(io.stdout.errored);

  verdict.keepStatus();
  await closeAll(state, verdict, signals);
  for (const stop of watches) stop();
  await signals?.end();

  const { exitCode } = verdict.outcome;
  status.end(exitCode);
  const { bugs } = verdict;
  if (bugs.length > 0) throw bugs.length > 1 ? new AggregateError(bugs) : bugs[0];
  // The handler is still running, and writing to nobody.
  if (abandoned) io.exit(exitCode);
  return exitCode;
}

async function handle(state: ParseState, status: RunStatus, verdict: Verdict): Promise<void> {
  const { innermost, context, values } = state;
  refuseBareCommand(state);
  const work = (): unknown => {
    if (state.finished) throw state.finished;
    return status.handle(() => nearestHandler(innermost)?.(values.args, context));
  };
  try {
    await nested(innermost.plugins, 'aroundHandler', work, context);
  } catch (thrown) {
    if (!state.finished || (thrown as Error | undefined)?.cause !== state.finished) throw thrown;
  } finally {
    // `finish` unwinds as an error does, but nothing that catches it can take it back.
    if (state.finished) await verdict.fail(state.finished);
  }
}

/** The last value first. Those that `close` makes public wait until all the others have ended well. */
async function closeAll({ opened }: ParseState, verdict: Verdict, signals: SignalWatch | undefined): Promise<void> {
  const values = opened.toReversed();
  if (signals) await signals.catchUp();
  for (const { spec, value } of values) {
    await verdict.attempt(() => (spec.beforeClose ?? spec.close!).call(spec, value, verdict.outcome));
  }
  if (signals) await signals.catchUp();
  for (const { spec, value } of values) {
    if (spec.beforeClose) await verdict.attempt(() => spec.close!(value, verdict.outcome));
  }
}
