import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';
import type { Environment } from './environment.js';
import { Capture, type Stdin } from './streams.js';

/** Follows a call through every `await` and callback. */
export const callStorage = new AsyncLocalStorage<Call>();

/** Stops the code that called `process.exit`. */
export class ExitError extends Error {
  constructor() {
    super('the program called process.exit()');
  }
}

/** What one call has in the place of a process. */
export class Call {
  readonly stdout = new Capture();
  readonly stderr = new Capture();
  readonly console = new Console({ stdout: this.stdout, stderr: this.stderr, colorMode: false });
  /** Its `process.exitCode`, while other code is running. */
  status: typeof process.exitCode;
  /** The status that it has ended with. */
  exitCode = 0;
  state: 'running' | 'exited' | 'returned' = 'running';
  /** After an exit, when its handler is waited for no longer. */
  deadline: NodeJS.Timeout | undefined;

  constructor(
    public env: Environment,
    readonly stdin: Stdin,
  ) {}
}

/** Whether this is an `ExitError` that has reached the top of a callback. Its call's handler is then waited for no longer. */
export function absorbExit(call: Call, thrown: unknown): boolean {
  if (thrown instanceof ExitError) call.stdout.fail(thrown);
  return thrown instanceof ExitError;
}

/** The call that the running code is part of. Work that a call has left behind is not. */
export function currentCall(): Call | undefined {
  const call = callStorage.getStore();
  return call?.state === 'returned' ? undefined : call;
}
