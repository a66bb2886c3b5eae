// A thread starts the child and waits for it. So `parseArgs()` can sleep meanwhile, and the child's status can be read
// from the system before Node collects it, which reports a signal that it has no name for as a success.
import type { MessagePort, Worker } from 'node:worker_threads';
import { onWindows } from './environment.js';
import type { SpawnArgs } from './launch.js';

export interface ExitStatus {
  readonly status?: number | null;
  readonly signal?: NodeJS.Signals | null;
  /** Why it could not be started. */
  readonly error?: Pick<NodeJS.ErrnoException, 'code' | 'errno' | 'message'>;
}

export interface Thread {
  readonly worker: Worker;
  /** Holds `STARTING`, then the child's process id, then `ENDED`. */
  readonly child: Int32Array;
  /** Gets the `Ending`, just before `ENDED`. */
  readonly inbox: MessagePort;
}

export const [STARTING, ENDED] = [0, -1];

/** As text, so that it survives a bundler. */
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
// Blocks until the child has ended, since the event loop would collect it. Without Linux's /proc it gives 0 at once.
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
 * A process that is told the child's id, and sends it SIGTERM if this one dies in any way, since that closes the pipe.
 * It is a last resort, so its own failures are ignored. On Windows, Node's children end with it anyway.
 */
function watcherSpawnArgs(): SpawnArgs | undefined {
  const script = 'read child && { read never; kill "$child"; }';
  return onWindows() ? undefined : ['/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], detached: true }];
}
