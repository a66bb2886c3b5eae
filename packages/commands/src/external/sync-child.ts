// Waits for a child process under `parseArgs()`, which cannot await. `spawnSync` tells the child's id only when it has
// ended, too late for a watcher, so a thread starts it while this one sleeps.
import { type Ending, keyboardSignals, listen, watcherLaunch } from './child.js';
import type { Launch } from './launch.js';

const [STARTING, RUNNING, ENDED] = [0, 1, 2];
const LONGEST_START_MS = 60_000;

/** As text, so that it survives a bundler. */
const THREAD = `
const { launch, watching, port, phase } = process.getBuiltinModule('node:worker_threads').workerData;
const { spawn } = process.getBuiltinModule('node:child_process');
let watcher;
function enter(next) {
  Atomics.store(phase, 0, next);
  Atomics.notify(phase, 0);
}
function end(ending) {
  if (watcher?.pid) watcher.kill('SIGKILL');
  port.postMessage(ending);
  enter(${ENDED});
}
const fail = ({ code, errno, message }) => end({ error: { code, errno, message } });
try {
  watcher = watching && spawn(...watching).on('error', () => {});
  const child = spawn(...launch).on('error', fail).on('exit', (status, signal) => end({ status, signal }));
  if (child.pid) watcher?.stdin?.on('error', () => {}).write(child.pid + '\\n');
  enter(${RUNNING});
} catch (error) {
  fail(error);
}`;

export function blockOn(launch: Launch): Ending {
  const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
  const { port1: inbox, port2: port } = new MessageChannel();
  const phase = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { launch, watching: watcherLaunch(), port, phase };
  const stopListening = listen(keyboardSignals(), () => {});
  try {
    // Without this process's options and environment, the thread loads none of the program's preloads.
    new Worker(THREAD, { eval: true, execArgv: [], env: {}, workerData, transferList: [port] }).unref();
    if (Atomics.wait(phase, 0, STARTING, LONGEST_START_MS) === 'timed-out')
      return { error: new Error('no thread started') };
    // The notice of one phase may arrive while the next is being awaited.
    while (Atomics.load(phase, 0) !== ENDED) Atomics.wait(phase, 0, RUNNING);
    const { error, ...ending } = receiveMessageOnPort(inbox)!.message as Ending;
    return error ? { error: Object.assign(new Error(), error) } : ending;
  } finally {
    stopListening();
    inbox.close();
  }
}
