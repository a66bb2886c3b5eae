import { STDOUT_CLOSED, type Outcome, outcomeOf, globalState, type StopSignal } from '../../io/outcome.js';
import { isReaderGone } from '../../io/output.js';
import { processIo } from '../../io/process.js';
import { observeSignals } from '../../io/signals.js';

/**
 * Calls `listener` as the process exits, for work that `run()` does not close: the program used `parseArgs()`, or
 * called `process.exit`. Meanwhile a closed standard output ends the program quietly, as it does under `run()`.
 * Returns the function that stops watching.
 */
export function onExit(listener: (outcome: Outcome) => void): () => void {
  let signal: StopSignal | undefined;
  const stopOverhearing = observeSignals((heard) => (signal = heard));
  // A program that hears a signal, and then runs to its natural end, has chosen to finish its work.
  const drained = (): void => (signal = undefined);
  const exiting = (code: number): void =>
    listener(outcomeOf(processIo.exitCode || code, signal ? { signal } : globalState[STDOUT_CLOSED]));
  const uncaught = (error: Error): void => {
    if (!isReaderGone(error, processIo.stdout) || process.listenerCount('uncaughtException') > 0) return;
    globalState[STDOUT_CLOSED] = { error };
    process.exit(processIo.exitCode);
  };
  // Bun tells exit listeners that the status is 0 when it dies of a rejection, but not when it dies of a throw.
  const rethrow = (reason: unknown): void => {
    if (process.listenerCount('unhandledRejection') === 1) throw reason;
  };
  const listen = (method: 'on' | 'off'): void => {
    process[method]('exit', exiting);
    process[method]('beforeExit', drained);
    process[method]('uncaughtExceptionMonitor', uncaught);
    if (process.versions['bun']) process[method]('unhandledRejection', rethrow);
  };
  listen('on');
  return () => {
    listen('off');
    stopOverhearing();
  };
}
