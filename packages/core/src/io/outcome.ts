// Decides whether a program succeeded. Clean-ups use the answer to commit or roll back.

/** The signals that ask a program to stop. */
export type StopSignal = 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGQUIT';

/** How a run ended, as clean-ups are told. */
export interface Outcome {
  /** Whether the work ran to its end, and the exit code is 0. */
  readonly ok: boolean;
  /** The exit code so far. */
  readonly exitCode: number;
  /** What was thrown, if the work failed that way. */
  readonly error?: unknown;
  /** The signal that interrupted the work, if one did. */
  readonly signal?: StopSignal;
}

/** What can stop the work before its end, whatever the exit code says. */
export type Interruption = Pick<Outcome, 'error' | 'signal'>;

/** Applies the one rule for success, which holds both under `run()` and at the exit of the process. */
export function outcomeOf(status: number, interruption: Interruption | undefined): Outcome {
  // The system keeps one byte of a status, so 256 would pass for a success.
  const exitCode = status !== 0 && status % 256 === 0 ? 1 : status;
  return { ok: exitCode === 0 && !interruption, exitCode, ...interruption };
}

/** The key under which every copy of the core notes that work was dropped because the reader of standard output left. */
export const STDOUT_CLOSED = Symbol.for('spargear.cutShort');

export const globalState = globalThis as { [STDOUT_CLOSED]?: Interruption };
