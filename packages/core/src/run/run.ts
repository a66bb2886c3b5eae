import { nested } from '../hooks/driver.js';
import { isBrokenPipe } from '../io/output.js';
import { onStall } from '../io/stall.js';
import { nearestHandler } from '../model/questions.js';
import type { CommandModel } from '../model/records.js';
import { parse } from '../parse/pipeline.js';
import { refuseBareCommand } from '../parse/required.js';
import type { ParseState } from '../parse/state.js';
import { runEagerly } from '../steps.js';
import { wordsToParse } from './calls.js';
import { startParse } from './context.js';
import { type SignalWatch, watchSignals } from './signals.js';
import { Verdict } from './verdict.js';

/** Parses, awaits the handler, and closes what was opened. */
export async function run(command: CommandModel, argv: readonly string[] | undefined): Promise<number> {
  const state = startParse(command, command.io, true, 'run');
  const { io } = state;
  const verdict = new Verdict(state);
  // The program may set the status from here on, so one that an earlier run left must go.
  if (io.exitCode !== 0) io.exitCode = 0;
  const stopWatching = onStall(() => verdict.abandon());
  const signals = command.options.handleSignals ? watchSignals(state, verdict) : undefined;

  let working = true;
  let abandoned = false;
  const loseOutput = (error: Error): void => {
    if (!working) return;
    abandoned = true;
    verdict.abandon(error);
  };
  io.stdout.onFailed?.((error) => {
    void verdict.fail(error);
    loseOutput(error);
  });
  await verdict.attempt(async () => {
    await runEagerly(parse(state, wordsToParse(state, argv), false));
    if (signals) await signals.catchUp();
    if (verdict.outcome.signal) return;
    io.stdout.onClosed?.(() =>
      loseOutput(Object.assign(new Error('standard output was closed'), { code: 'EPIPE', fd: 1 })),
    );
    await handle(state);
  });
  working = false;
  // A handler may have caught the failure, or have ended before the stream told of it.
  if (io.stdout.errored && !isBrokenPipe(io.stdout.errored)) await verdict.fail(io.stdout.errored);

  verdict.keepStatus();
  await closeAll(state, verdict, signals);
  stopWatching();
  await signals?.end();

  const { exitCode } = verdict.outcome;
  io.exitCode = exitCode;
  const { bugs } = verdict;
  if (bugs.length > 0) throw bugs.length > 1 ? new AggregateError(bugs) : bugs[0];
  // The handler is still running, and writing to nobody.
  if (abandoned) io.exit(exitCode);
  return exitCode;
}

function handle(state: ParseState): unknown {
  const { innermost, context, values } = state;
  refuseBareCommand(state);
  const work = (): unknown => nearestHandler(innermost)?.(values.args, context);
  return nested(innermost.plugins, 'aroundHandler', work, context);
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
