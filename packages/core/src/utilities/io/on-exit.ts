// Lets a plugin finish its work as the process exits, knowing whether the program succeeded.
import { globalState, type Outcome, outcomeOf, STDOUT_CLOSED, type StopSignal } from '../../io/outcome.js';
import { isReaderGone } from '../../io/output.js';
import { processIo } from '../../io/process.js';
import { observeSignals } from '../../io/signals.js';

let hasExitBegun = false;

/** Whether the listeners of `onExit` have started to run. Nothing can be awaited from then on. */
export function isExiting(): boolean {
  return hasExitBegun;
}

/**
 * Calls `listener` with the program's outcome as the process exits. Use it for what `run()` does not close, because the
 * program used `parseArgs()` or called `process.exit`. The listener must be synchronous. While it is registered, a
 * closed stdout ends the program quietly, as it does under `run()`. Returns a function that removes the listener.
 * @example
 * ```ts
 * const cancel = onExit(({ ok }) => console.error(ok ? 'done' : 'failed'));
 * ```
 */
export function onExit(listener: (outcome: Outcome) => void): () => void {
  let signal: StopSignal | undefined;
  const stopObserving = observeSignals((received) => (signal = received));
  // A program that handles a signal and then runs to its natural end has finished its work, so forget the signal.
  const drained = (): void => (signal = undefined);
  const exiting = (code: number): void => {
    hasExitBegun = true;
    listener(outcomeOf(processIo.exitCode || code, signal ? { signal } : globalState[STDOUT_CLOSED]));
  };
  const uncaught = (error: Error): void => {
    if (!isReaderGone(error, processIo.stdout) || process.listenerCount('uncaughtException') > 0) return;
    globalState[STDOUT_CLOSED] = { error };
    process.exit(processIo.exitCode);
  };
  // Bun tells exit listeners that the code is 0 after an unhandled rejection, so turn that into an uncaught exception.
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
    stopObserving();
  };
}
