import { isBrokenPipe } from '../io/process.js';
import { visibleNames } from '../model/questions.js';
import type { CommandModel, Handler } from '../model/records.js';
import type { Outcome } from '../model/spec.js';
import { parse } from '../parse/pipeline.js';
import type { ParseState } from '../parse/state.js';
import { runEagerly } from '../steps.js';
import { statusAfter, wordsToParse } from './calls.js';
import { startParse } from './context.js';

/** Parses, awaits the handler, and closes what was opened, however the handler ended. */
export async function run(command: CommandModel, argv: readonly string[] | undefined): Promise<number> {
  const state = startParse(command, command.io, true);
  const { io } = state;
  const bugs: unknown[] = [];
  const statusOf = (error: unknown): number => {
    try {
      return isBrokenPipe(error) ? 0 : statusAfter(state, error);
    } catch (bug) {
      bugs.push(bug);
      return 1;
    }
  };

  let outcome: Outcome;
  let abandoned = false;
  try {
    await runEagerly(parse(state, wordsToParse(state, argv), false));
    // The handler may set the status, so one that an earlier run left must go.
    if (io.exitCode !== 0) io.exitCode = 0;
    const readerGone = new Promise<never>((_, reject) => {
      io.stdout.onClosed?.(() => {
        abandoned = true;
        reject(Object.assign(new Error('standard output was closed'), { code: 'EPIPE' }));
      });
    });
    await Promise.race([readerGone, handle(state)]);
    outcome = { ok: io.exitCode === 0, exitCode: io.exitCode };
  } catch (error) {
    outcome = { ok: false, exitCode: statusOf(error), error };
  }

  for (const { spec, value } of state.opened.toReversed()) {
    try {
      await spec.close!(value, outcome);
    } catch (error) {
      const exitCode = statusOf(error);
      outcome = { ok: false, exitCode: outcome.exitCode || exitCode, error: outcome.error ?? error };
    }
  }

  io.exitCode = outcome.exitCode;
  if (bugs.length > 0) throw bugs.length > 1 ? new AggregateError(bugs) : bugs[0];
  // The handler is still running, and writing to nobody.
  if (abandoned) io.exit(outcome.exitCode);
  return outcome.exitCode;
}

async function handle(state: ParseState): Promise<void> {
  const { innermost } = state;
  const handler = nearestHandler(innermost);
  if (!handler && innermost.subcommands.length > 0) {
    state.fail({ code: 'missing-required', candidates: [`{${visibleNames(innermost).join(',')}}`] });
  }
  await handler?.(state.values.args, state.context);
}

function nearestHandler(command: CommandModel | undefined): Handler | undefined {
  return command && (command.handler ?? nearestHandler(command.parent));
}
