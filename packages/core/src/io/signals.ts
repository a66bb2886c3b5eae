// Listens for the signals that ask a program to stop, and ends the process by one.
import type { StopSignal } from './outcome.js';

/** Gives the exit code that a shell reports for a process that this signal ended. */
export function statusOfSignal(signal: string): number {
  const { signals } = process.getBuiltinModule('node:os').constants;
  return 128 + (signals[signal as keyof typeof signals] ?? 0);
}

/** Ends the process by a signal, so that its parent sees what happened. */
export function endBySignal(signal: string): void {
  process.removeAllListeners(signal);
  // Windows has no signals to end by, and Node would answer SIGUSR1 by opening its debugger.
  if (process.platform !== 'win32' && signal !== 'SIGUSR1') process.kill(process.pid, signal);
  // The process is still alive if the signal is ignored, as SIGPIPE is, or if it is a container's first process.
  process.exit(statusOfSignal(signal));
}

/**
 * Waits until pending signals have been delivered. It waits on file operations, which end in the same phase of the
 * event loop as signals arrive in, and which a test's fake timers cannot stop.
 */
export async function drainSignals(): Promise<void> {
  const { access } = process.getBuiltinModule('node:fs');
  // Only the second turn is sure to have passed all of that phase.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => access(process.execPath, resolve));
}

/** A repeat within this time is the same signal: npm and pnpm forward the Ctrl-C that the terminal has sent already. */
const SAME_SIGNAL_MS = 500;

/**
 * Calls `listener` on the first stop signal, and lets a second end the process. Returns the function that stops
 * listening.
 */
export function onFirstSignal(listener: (signal: StopSignal) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  let listening = true;
  const ignore = (): void => {};
  const release = (signal: StopSignal): void =>
    void process.off(signal, first).off(signal, ignore).off(signal, endBySignal);
  function restoreDefault(signal: StopSignal): void {
    release(signal);
    // If no listener remains, the system ends the process, even a busy one. Otherwise end it before the others run.
    if (listening && process.listenerCount(signal) > 0) process.prependListener(signal, endBySignal);
  }
  function first(received: StopSignal): void {
    process.on(received, ignore).off(received, first);
    // Wait one more turn of the event loop, to absorb a repeat that arrived while the program was busy.
    setTimeout(() => setImmediate(restoreDefault, received), SAME_SIGNAL_MS).unref();
    for (const signal of signals) if (signal !== received) restoreDefault(signal);
    listener(received);
  }
  for (const signal of signals) process.on(signal, first);
  return () => {
    listening = false;
    signals.forEach(release);
  };
}

const STOP_SIGNALS: readonly StopSignal[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/**
 * Calls `listener` for each stop signal that the program itself listens for, just before the program's listeners run.
 * Other signals are left alone, since any listener stops a signal from ending a busy program. Returns the function that
 * stops observing.
 */
export function observeSignals(listener: (signal: StopSignal) => void): () => void {
  let active = true;
  const hasOtherListeners = (signal: StopSignal): boolean =>
    process.listeners(signal).some((other) => other !== received);
  // This is added with `once`, so that it is gone when a library counts listeners to decide whether to end the process.
  const received = (signal: NodeJS.Signals): void => listener(signal as StopSignal);
  const prependListeners = (): void => {
    for (const signal of STOP_SIGNALS) {
      process.off(signal, received);
      if (active && hasOtherListeners(signal)) process.prependOnceListener(signal, received);
    }
  };
  const added = (event: string | symbol, other: unknown): void => {
    if (other !== received && STOP_SIGNALS.includes(event as StopSignal)) queueMicrotask(prependListeners);
  };
  const removed = (event: string | symbol): void => {
    const signal = event as StopSignal;
    if (STOP_SIGNALS.includes(signal) && !hasOtherListeners(signal)) process.off(signal, received);
  };
  prependListeners();
  process.on('newListener', added).on('removeListener', removed);
  return () => {
    active = false;
    process.off('newListener', added).off('removeListener', removed);
    prependListeners();
  };
}
