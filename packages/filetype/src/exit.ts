// Finishes output files as the process exits. This covers the files that `run()` does not close, because the program
// used `parseArgs()` or called `process.exit`.
import { type CliError, type HookContext, onExit, type Outcome, processIo, reportError } from '@spargear/core';

/** An output file that is still open. Both methods throw if a write has failed and nobody has reported it. */
export interface Unfinished {
  /** The context of the parse that the file came from, if it came from one. */
  readonly context?: HookContext;
  /** Flushes the output, and stages it if it is atomic. */
  prepareAtExit(outcome: Outcome): void;
  /** Replaces the target of an atomic output, if the program has succeeded. */
  finishAtExit(outcome: Outcome): void;
}

const unfinished = new Set<Unfinished>();
let stopListening: (() => void) | undefined;

/** Registers an output to be finished at exit. The exit listener exists only while an output is registered. */
export function finishOnExit(output: Unfinished): void {
  if (unfinished.size === 0) stopListening = onExit(finishAll);
  unfinished.add(output);
}

export function cancelFinishOnExit(output: Unfinished): void {
  if (unfinished.delete(output) && unfinished.size === 0) stopListening!();
}

/** Prepares every output before it finishes any, so that if one fails, no atomic target is replaced. */
function finishAll(outcome: Outcome): void {
  const outputs = [...unfinished];
  for (const step of ['prepareAtExit', 'finishAtExit'] as const) {
    for (const output of outputs) {
      try {
        output[step](outcome);
      } catch (error) {
        outcome = { ...outcome, ok: false, exitCode: outcome.exitCode || 1 };
        processIo.exitCode = outcome.exitCode;
        reportError(error as CliError, output.context);
      }
    }
  }
}
