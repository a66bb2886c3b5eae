// Collects every failure of one `run()`, and works out its outcome.
import { CliError } from '../errors/classes.js';
import {
  STDOUT_CLOSED,
  type Interruption,
  type Outcome,
  outcomeOf,
  globalState,
  type StopSignal,
} from '../io/outcome.js';
import { isReaderGone, writeError } from '../io/output.js';
import { processIo } from '../io/process.js';
import { statusOfSignal } from '../io/signals.js';
import type { ParseState } from '../parse/state.js';
import { runMaybeAsync, type Steps } from '../steps.js';
import { statusAfter } from './calls.js';

const STALLED =
  'the work was not finished: the program was waiting for something that can no longer happen, such as more input';

/** The failures and the exit code of one run. */
export class RunResult {
  /** Unexpected errors, which are not printed: `run()` rethrows them. */
  readonly bugs: unknown[] = [];
  readonly #state: ParseState;
  readonly #reported = new Set<string>();
  #interruption: Interruption | undefined;
  #status = 0;
  #stopWaiting: ((reason: unknown) => void) | undefined;

  constructor(state: ParseState) {
    this.#state = state;
  }

  get outcome(): Outcome {
    return outcomeOf(this.#status || this.#state.io.exitCode, this.#interruption);
  }

  /** Awaits `work`, unless `abort` is called first. If the work fails, so does the run. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await new Promise((resolve, reject) => {
        this.#stopWaiting = reject;
        Promise.resolve(work()).then(resolve, reject);
      });
    } catch (error) {
      await this.fail(error);
    }
  }

  /** Stops waiting for the current work, and aborts the context's `signal`. */
  abort(reason: unknown = new CliError(STALLED)): void {
    this.#state.abort(reason);
    this.#stopWaiting?.(reason);
  }

  /** Fixes an exit code that the program has set, so that a later failure cannot change it. */
  keepStatus(): void {
    this.#status ||= this.#state.io.exitCode;
  }

  interrupt(signal: StopSignal): void {
    this.#interruption = { ...this.#interruption, signal };
    this.#status = statusOfSignal(signal);
  }

  /** Records a failure, prints it, and sets the exit code. It prints at once, unless a hook is async. */
  fail(error: unknown): void | Promise<void> {
    this.#interruption = { error, ...this.#interruption };
    return runMaybeAsync(this.#report(error));
  }

  *#report(thrown: unknown): Steps<void> {
    const { io } = this.#state;
    if (isReaderGone(thrown, io.stdout)) {
      if (io.stdout === processIo.stdout) globalState[STDOUT_CLOSED] = { error: thrown };
      return;
    }
    if (this.#interruption?.signal && (thrown as Error | undefined)?.name === 'AbortError') return;
    const error = thrown && thrown === io.stdout.errored ? writeError('stdout', thrown) : thrown;
    // Print each distinct error once: a full disk makes every writer fail alike.
    if (error instanceof CliError && this.#reported.size === this.#reported.add(error.message).size) return;
    let status = 1;
    try {
      status = yield* statusAfter(this.#state, error);
    } catch (bug) {
      this.bugs.push(bug);
    }
    this.#status ||= status;
    io.exitCode = this.outcome.exitCode;
  }
}
