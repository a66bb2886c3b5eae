/** The signals that ask a program to stop. */
export type StopSignal = 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGQUIT';

/** How a program ended. */
export interface Outcome {
  /** The work ran to its end, and the exit status is 0. */
  readonly ok: boolean;
  readonly exitCode: number;
  readonly error?: unknown;
  /** The signal that interrupted it. */
  readonly signal?: StopSignal;
}

/** What can stop the work before its end, whatever the exit status says. */
export type Interruption = Pick<Outcome, 'error' | 'signal'>;

/** The one rule for success, under `run()` and at the exit of the process alike. */
export function outcomeOf(status: number, interruption: Interruption | undefined): Outcome {
  // The system keeps one byte of a status, so 256 would pass for a success.
  const exitCode = status !== 0 && status % 256 === 0 ? 1 : status;
  return { ok: exitCode === 0 && !interruption, exitCode, ...interruption };
}

/** Where every copy of the core notes that work was dropped because the reader of standard output left. */
export const STDOUT_CLOSED = Symbol.for('spargear.cutShort');

export const globalState = globalThis as { [STDOUT_CLOSED]?: Interruption };
