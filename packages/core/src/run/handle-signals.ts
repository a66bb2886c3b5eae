// The option `handleSignals`: on a stop signal, lets the handler end and the clean-ups run, and then ends the process
// by it.
import { writeStderr } from '../io/output.js';
import { drainSignals, onFirstSignal } from '../io/signals.js';
import type { ParseState } from '../parse/state.js';
import type { RunResult } from './result.js';

/** How long the handler gets to end after the signal. Docker waits twice as long before it kills. */
const GRACE_MS = 5000;

export interface SignalWatch {
  /** Delivers a signal that arrived while the program was busy. */
  catchUp(): Promise<void>;
  /** Stops listening. If a signal came, ends the process by it. */
  end(): Promise<void>;
}

/** How many runs are watching for signals. The process must outlive the clean-up of each. */
let watching = 0;

/** Starts watching for one run. */
export function watchSignals(state: ParseState, result: RunResult): SignalWatch {
  watching++;
  let deadline: ReturnType<typeof setInterval> | undefined;
  const stop = onFirstSignal((signal) => {
    const reason = Object.assign(new Error(`interrupted by ${signal}`), { name: 'AbortError' });
    result.interrupt(signal);
    // The deadline repeats, since a clean-up may hang too.
    deadline = setInterval(() => result.abort(reason), GRACE_MS);
    state.abort(reason);
  });
  return {
    catchUp: drainSignals,
    async end() {
      await drainSignals();
      clearInterval(deadline);
      const { signal } = result.outcome;
      watching--;
      if (signal && watching > 0) return;
      stop();
      if (!signal) return;
      // Print unexpected errors now, since the process ends before `run()` could rethrow them.
      for (const bug of result.bugs) writeStderr(state.io, `${(bug as Error | undefined)?.stack ?? String(bug)}\n`);
      state.io.kill(signal);
    },
  };
}
