import type { StopSignal } from './outcome.js';

/** The status that a shell reports for a process that this signal ended. */
export function statusOfSignal(signal: string): number {
  const { signals } = process.getBuiltinModule('node:os').constants;
  return 128 + (signals[signal as keyof typeof signals] ?? 0);
}

export function endBySignal(signal: string): void {
  process.removeAllListeners(signal);
  // Windows has no signals to end by, and Node would answer SIGUSR1 by opening its debugger.
  if (process.platform !== 'win32' && signal !== 'SIGUSR1') process.kill(process.pid, signal);
  // Still here: the signal is ignored, as SIGPIPE is, or this is a container's first process.
  process.exit(statusOfSignal(signal));
}

/** Signals arrive in the phase of the event loop that ends a file's operations too. No test's fake timers stop those. */
export async function drainSignals(): Promise<void> {
  const { access } = process.getBuiltinModule('node:fs');
  // Only the second turn is sure to have passed all of that phase.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => access(process.execPath, resolve));
}

/** npm and pnpm pass on the Ctrl-C that the terminal has sent to the program already. */
const SAME_SIGNAL_MS = 500;

/** Takes the first signal to stop, and lets a second end the process. Returns the function that stops listening. */
export function onFirstSignal(listener: (signal: StopSignal) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  let listening = true;
  const ignore = (): void => {};
  const release = (signal: StopSignal): void =>
    void process.off(signal, first).off(signal, ignore).off(signal, endBySignal);
  function restoreDefault(signal: StopSignal): void {
    release(signal);
    // With no listener at all, the system ends even a busy process.
    if (listening && process.listenerCount(signal) > 0) process.prependListener(signal, endBySignal);
  }
  function first(received: StopSignal): void {
    process.on(received, ignore).off(received, first);
    // After one more turn, in which a repeat that came while the program was busy is let in.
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
 * Hears of the signals that the program itself listens for, just before it does. Others are left alone, since a
 * listener makes a busy program deaf. Returns the function that stops listening.
 */
export function observeSignals(listener: (signal: StopSignal) => void): () => void {
  let active = true;
  const hasOtherListeners = (signal: StopSignal): boolean =>
    process.listeners(signal).some((other) => other !== received);
  // Once, so that it is gone when a library counts the listeners to see whether it should end the process.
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
