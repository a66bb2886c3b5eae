// The state of one `invoke` call, and the way to tell which call the running code belongs to.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';
import type { Environment } from './environment.js';
import { Capture, type Stdin } from './streams.js';

/** Holds the call that started the running code. Node carries it through every `await` and callback. */
export const callStorage = new AsyncLocalStorage<Call>();

/** Thrown by `process.exit()` inside a call, to stop the code that called it. */
export class ExitError extends Error {
  constructor() {
    super('the program called process.exit()');
  }
}

/** Everything that one call has in place of a process of its own. */
export class Call {
  readonly stdout = new Capture();
  readonly stderr = new Capture();
  readonly console = new Console({ stdout: this.stdout, stderr: this.stderr, colorMode: false });
  /** The call's `process.exitCode`, kept here while code outside the call is running. */
  savedExitCode: typeof process.exitCode;
  /** The exit code that the call ended with. */
  exitCode = 0;
  /** `exited` once the program has called `process.exit()`, and `returned` if it ended without that. */
  state: 'running' | 'exited' | 'returned' = 'running';
  /** True once `invoke` has its result. Any code of the call that runs later is work that it left behind. */
  isOver = false;
  /** Started by `process.exit()`. When it fires, `run()` stops waiting for the handler. */
  unwindTimer: NodeJS.Timeout | undefined;

  constructor(
    public env: Environment,
    readonly stdin: Stdin,
  ) {}
}

/**
 * Handles an error that has reached the top of a callback, and returns whether it was an `ExitError`.
 * The handler will never see that error, so `run()` is told to stop waiting for the handler.
 */
export function absorbExit(call: Call, thrown: unknown): boolean {
  if (thrown instanceof ExitError) call.stdout.fail(thrown);
  return thrown instanceof ExitError;
}

/** The call that the running code is part of. Work that is left behind by a call that returned is part of none. */
export function currentCall(): Call | undefined {
  const call = callStorage.getStore();
  return call?.state === 'returned' ? undefined : call;
}
