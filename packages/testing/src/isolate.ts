// The life of a call. The process is changed from the start of the first call to the end of the last.
import type { Io } from '@spargear/core';
import { type Call, calls, Exit } from './call.js';
import { divert, realTimers } from './divert.js';
import { callExitListeners, noteListeners } from './listeners.js';
import { undoPatches } from './patches.js';
import { handStatusTo, setStatus, statusOf, swapStatuses } from './status.js';

/** How long a program that has caught its own exit gets to unwind, while a second exit is still harmless. */
const UNWIND_MS = 1000;

let underWay = 0;
let undo: (() => void)[] = [];

/** Does `work` as the call's own code, and leaves its status in `call.exitCode`. */
export async function isolate(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  if (underWay++ === 0) undo = [swapStatuses(), noteListeners(), keepFolder(), undoPatches];
  try {
    divert(exit);
    await calls.run(call, live, call, work);
  } finally {
    if (--underWay === 0) for (const step of undo) step();
  }
}

async function live(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  // Out of the caller's turn, in which the process's status is still the caller's.
  await undefined;
  // Bun has no hooks to do this.
  handStatusTo(call);
  try {
    await work(ioOf(call));
    if (call.state === 'running') end(call);
  } catch (error) {
    if (call.state !== 'exited') throw error;
  } finally {
    realTimers.clearTimeout(call.deadline);
    // Node reports an `Exit` that nobody caught at the end of the turn.
    if (call.state === 'exited') await new Promise((resolve) => realTimers.setImmediate(resolve));
    else call.state = 'returned';
  }
}

function end(call: Call): void {
  if (underWay === 1) callExitListeners();
  call.exitCode = statusOf(call);
}

function exit(call: Call, code: unknown): never {
  const reason = new Exit();
  if (call.state === 'running') {
    call.state = 'exited';
    if (code !== undefined) setStatus(call, Number(code));
    // An `exit` listener may throw, or exit again.
    call.exitCode = statusOf(call);
    try {
      end(call);
    } finally {
      call.stderr.seal();
      call.stdout.seal();
      call.deadline = realTimers.setTimeout(() => call.stdout.fail(reason), UNWIND_MS);
    }
  }
  throw reason;
}

function ioOf(call: Call): Partial<Io> {
  return {
    get env() {
      return call.env;
    },
    stdin: call.stdin,
    stdout: call.stdout,
    stderr: call.stderr,
    get exitCode() {
      return statusOf(call);
    },
    set exitCode(code) {
      setStatus(call, code);
    },
    exit: (code) => exit(call, code),
  };
}

function keepFolder(): () => void {
  const folder = process.cwd();
  return () => {
    if (process.cwd() !== folder) process.chdir(folder);
  };
}
