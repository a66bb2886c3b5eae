// Starts an external command from a worker thread, which waits for it and reports how it ended.
//
// The thread serves two purposes. `parseArgs()` can block meanwhile. And the thread can read the child's exit status from
// /proc before Node does: when a signal that Node has no name for ends a child, Node reports a success.
import type { MessagePort, Worker } from 'node:worker_threads';
import { onWindows } from './environment.js';
import type { SpawnArgs } from './launch.js';

/** How the child ended: with an exit code, by a signal, or without having started. */
export interface ExitStatus {
  readonly status?: number | null;
  readonly signal?: NodeJS.Signals | null;
  /** Why the child could not be started. */
  readonly error?: Pick<NodeJS.ErrnoException, 'code' | 'errno' | 'message'>;
}

export interface Thread {
  readonly worker: Worker;
  /** Shared memory that holds `STARTING`, then the child's process id, then `ENDED`. */
  readonly child: Int32Array;
  /** Receives the `ExitStatus`, just before `child` becomes `ENDED`. */
  readonly inbox: MessagePort;
}

export const [STARTING, ENDED] = [0, -1];

/** The thread's code. It is a string, because a bundler would not copy a separate file. */
const SOURCE = `
const { spawnArgs, watcherArgs, port, child } = process.getBuiltinModule('node:worker_threads').workerData;
const { spawn } = process.getBuiltinModule('node:child_process');
const { readFileSync } = process.getBuiltinModule('node:fs');
const { constants } = process.getBuiltinModule('node:os');
let watcher;
function publish(state) {
  Atomics.store(child, 0, state);
  Atomics.notify(child, 0);
}
function end(exitStatus) {
  if (watcher?.pid) watcher.kill('SIGKILL');
  port.postMessage(exitStatus);
  publish(${ENDED});
}
function fail({ code, errno, message }) {
  end({ error: { code, errno, message } });
}
// Returns the number of the signal that ended the child, or 0. It blocks until then, so that the event loop cannot reap
// the child first. Without Linux's /proc it returns 0 at once.
function awaitSignalNumber(pid) {
  try {
    for (let pause = 1; ; pause = Math.min(pause * 1.2, 50)) {
      const stat = readFileSync('/proc/' + pid + '/stat', 'latin1');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const [state, parent, waitStatus] = [fields[0], Number(fields[1]), Number(fields[49])];
      if (parent !== process.pid) return 0;
      if (state === 'Z') return waitStatus & 127;
      Atomics.wait(child, 0, pid, pause);
    }
  } catch {
    return 0;
  }
}
try {
  watcher = watcherArgs && spawn(...watcherArgs).on('error', () => {});
  const running = spawn(...spawnArgs).on('error', fail);
  if (running.pid) {
    watcher?.stdin?.on('error', () => {}).write(running.pid + '\\n');
    publish(running.pid);
    const number = awaitSignalNumber(running.pid);
    if (number && !Object.values(constants.signals).includes(number)) end({ status: 128 + number });
    else running.on('exit', (status, signal) => end({ status, signal }));
  }
} catch (error) {
  fail(error);
}`;

export function startThread(spawnArgs: SpawnArgs): Thread {
  const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
  const { port1: inbox, port2: port } = new MessageChannel();
  const child = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { spawnArgs, watcherArgs: watcherSpawnArgs(), port, child };
  // Without this process's options and environment, the thread loads none of the program's preloads.
  const worker = new Worker(SOURCE, { eval: true, execArgv: [], env: {}, workerData, transferList: [port] });
  return { worker, child, inbox };
}

/**
 * Describes a shell that keeps the child from being orphaned. It reads the child's process id from a pipe, and sends the
 * child SIGTERM when the pipe closes, which happens however this process dies. It is a last resort, so its own failures
 * are ignored. On Windows, Node's children end with Node anyway.
 */
function watcherSpawnArgs(): SpawnArgs | undefined {
  const script = 'read child && { read never; kill "$child"; }';
  return onWindows() ? undefined : ['/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], detached: true }];
}
