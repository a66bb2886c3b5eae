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

/** Everything that goes wrong in one `run()` comes here, and its one outcome is read from here. */
export class RunResult {
  /** Failures that are not the user's to read, and that `run()` rethrows. */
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

  /** Awaits `work`, unless `abandon` comes first. A failure of it becomes one of the run. */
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

  /** Gives up on the work being awaited. */
  abort(reason: unknown = new CliError(STALLED)): void {
    this.#state.abort(reason);
    this.#stopWaiting?.(reason);
  }

  /** From now on a failure cannot change a status that the program has set. */
  keepStatus(): void {
    this.#status ||= this.#state.io.exitCode;
  }

  interrupt(signal: StopSignal): void {
    this.#interruption = { ...this.#interruption, signal };
    this.#status = statusOfSignal(signal);
  }

  /** Tells the user, at once unless a hook is async, and sets the status. */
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
    // One full disk is met by every writer.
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
