// The ways to wait for a child process.
import type { SpawnArgs } from './launch.js';
import { ignoreTerminalSignals, relaySignals } from './signals.js';
import { ENDED, type ExitStatus, STARTING, startThread, type Thread } from './thread.js';

const LONGEST_START_MS = 60_000;
const RETRY_MS = 5;

export async function runAsync(spawnArgs: SpawnArgs): Promise<ExitStatus> {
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

function send(thread: Thread, signal: NodeJS.Signals): void {
  const pid = Atomics.load(thread.child, 0);
  try {
    if (pid === STARTING) setTimeout(send, RETRY_MS, thread, signal).unref();
    else if (pid !== ENDED) process.kill(pid, signal);
  } catch {
    // It has just ended, or has become another user's.
  }
}

/** For `parseArgs()`, which cannot await, and so cannot pass signals on. */
export function runBlocking(spawnArgs: SpawnArgs): ExitStatus {
  let thread: Thread | undefined;
  const stopIgnoring = ignoreTerminalSignals();
  try {
    const { worker, child, inbox } = (thread = startThread(spawnArgs));
    worker.unref();
    if (Atomics.wait(child, 0, STARTING, LONGEST_START_MS) === 'timed-out') {
      return { error: new Error('no thread started') };
    }
    // The notice of the start may arrive while the end is being awaited.
    for (let state; (state = Atomics.load(child, 0)) !== ENDED;) Atomics.wait(child, 0, state);
    return process.getBuiltinModule('node:worker_threads').receiveMessageOnPort(inbox)!.message as ExitStatus;
  } finally {
    stopIgnoring();
    thread?.inbox.close();
  }
}

/** Where Node's permission model allows no thread. No signal is passed on. */
export function runWithoutThread(spawnArgs: SpawnArgs): ExitStatus {
  const stopIgnoring = ignoreTerminalSignals();
  try {
    return process.getBuiltinModule('node:child_process').spawnSync(...spawnArgs);
  } finally {
    stopIgnoring();
  }
}
