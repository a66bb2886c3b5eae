// Runs an external command in place of the program, waits for it, and turns the way it ended into an exit code.
import { CliError, type HookContext, quote, systemReason } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type SpawnArgs, spawnArgsFor } from './launch.js';
import { ignoreTerminalSignals, relaySignals } from './signals.js';
import { ENDED, type ExitStatus, STARTING, startThread, type Thread } from './thread.js';

/** How long a sync call waits for the thread to start the child. */
const START_TIMEOUT_MS = 60_000;
/** How often to try again to send a signal to a child that has not started yet. */
const RETRY_MS = 5;

/** Returns the child's exit code. If a signal ended the child, the same signal is sent to this process. */
export function runExternal(file: string, words: readonly string[], context: HookContext): number | Promise<number> {
  const { io } = context;
  function toExitCode({ status, signal, error }: ExitStatus): number {
    if (error) {
      // An error from the thread arrives as plain data.
      const cause = error instanceof Error ? error : Object.assign(new Error(error.message), error);
      // The file was found a moment ago, so what is missing is the interpreter on its `#!` line.
      const reason = { text: error.code === 'ENOENT' ? MESSAGES.interpreterNotFound : systemReason(cause) };
      throw new CliError(MESSAGES.cannotRun, { values: { file: quote(file), reason }, exitCode: 126, cause });
    }
    if (!signal) return status ?? 1;
    io.kill(signal);
    return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
  }
  const spawnArgs = spawnArgsFor(file, words, io.env);
  if (process.permission?.has('worker') === false) return toExitCode(runWithoutThread(spawnArgs));
  return context.async ? runAsync(spawnArgs).then(toExitCode) : toExitCode(runBlocking(spawnArgs));
}

/** Runs the child, and meanwhile passes on the signals that this process gets. */
async function runAsync(spawnArgs: SpawnArgs): Promise<ExitStatus> {
  let thread: Thread | undefined;
  const hasStarted = (): boolean => Atomics.load(thread!.child, 0) !== STARTING;
  let stopRelaying: (() => void) | undefined;
  try {
    stopRelaying = relaySignals((signal) => send(thread!, signal), hasStarted);
    const { worker, inbox } = (thread = startThread(spawnArgs));
    return await new Promise<ExitStatus>((resolve, reject) => {
      inbox.once('message', resolve);
      worker.once('error', reject);
    });
  } catch (error) {
    return { error: error as Error };
  } finally {
    stopRelaying?.();
    thread?.inbox.close();
  }
}

/** Sends a signal to the child, as soon as it has started. */
function send(thread: Thread, signal: NodeJS.Signals): void {
  const pid = Atomics.load(thread.child, 0);
  try {
    if (pid === STARTING) setTimeout(send, RETRY_MS, thread, signal).unref();
    else if (pid !== ENDED) process.kill(pid, signal);
  } catch {
    // The child has just ended, or now runs as another user, as under sudo.
  }
}

/** Runs the child for `parseArgs()`, which cannot await. This thread is blocked, so it cannot pass signals on. */
function runBlocking(spawnArgs: SpawnArgs): ExitStatus {
  let thread: Thread | undefined;
  const stopIgnoring = ignoreTerminalSignals();
  try {
    const { worker, child, inbox } = (thread = startThread(spawnArgs));
    worker.unref();
    if (Atomics.wait(child, 0, STARTING, START_TIMEOUT_MS) === 'timed-out') {
      return { error: new Error('no thread started') };
    }
    // Wait in a loop, because the notification that the child has started may come late and wake this thread too.
    for (let state; (state = Atomics.load(child, 0)) !== ENDED;) Atomics.wait(child, 0, state);
    return process.getBuiltinModule('node:worker_threads').receiveMessageOnPort(inbox)!.message as ExitStatus;
  } finally {
    stopIgnoring();
    thread?.inbox.close();
  }
}

/** Runs the child where Node's permission model forbids worker threads. No signal is passed on. */
function runWithoutThread(spawnArgs: SpawnArgs): ExitStatus {
  const stopIgnoring = ignoreTerminalSignals();
  try {
    return process.getBuiltinModule('node:child_process').spawnSync(...spawnArgs);
  } finally {
    stopIgnoring();
  }
}
