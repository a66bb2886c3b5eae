// Waits for a child process, which must not outlive this one.
import type { ChildProcess } from 'node:child_process';
import { onWindows } from './environment.js';
import type { Launch } from './launch.js';

export interface Ending {
  readonly status?: number | null;
  readonly signal?: NodeJS.Signals | null;
  /** Why it could not be started. */
  readonly error?: NodeJS.ErrnoException;
}

export async function waitFor(launch: Launch): Promise<Ending> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  let child: ChildProcess | undefined;
  let watcher: ChildProcess | undefined;
  const fromKeys = keyboardSignals();
  const signals: NodeJS.Signals[] = onWindows() ? fromKeys : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'];
  const stopListening = listen(signals, (signal) => fromKeys.includes(signal) || child?.kill(signal));
  try {
    const watching = watcherLaunch();
    watcher = watching && spawn(...watching).on('error', () => {});
    child = spawn(...launch);
    if (child.pid) watcher?.stdin?.on('error', () => {}).write(`${child.pid}\n`);
    return await new Promise<Ending>((resolve, reject) => {
      child!.on('error', reject).on('exit', (status, signal) => resolve({ status, signal }));
    });
  } catch (error) {
    return { error: error as Error };
  } finally {
    stopListening();
    if (watcher?.pid) watcher.kill('SIGKILL');
  }
}

/**
 * A process that is told the child's id, and sends it SIGTERM if this one dies in any way, since that closes the pipe.
 * It is a last resort, so its own failures are ignored. On Windows, Node's children end with it anyway.
 */
export function watcherLaunch(): Launch | undefined {
  const script = 'read child && { read never; kill "$child"; }';
  return onWindows() ? undefined : ['/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], detached: true }];
}

/** The signals that a terminal sends to the child too. It decides what they mean, and must not get them twice. */
export function keyboardSignals(): NodeJS.Signals[] {
  const { isatty } = process.getBuiltinModule('node:tty');
  if (onWindows()) return ['SIGINT', 'SIGBREAK'];
  return [0, 1, 2].some((descriptor) => isatty(descriptor)) ? ['SIGINT', 'SIGQUIT'] : [];
}

/** Returns the function that stops listening. */
export function listen(signals: readonly NodeJS.Signals[], listener: (signal: NodeJS.Signals) => unknown): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}
