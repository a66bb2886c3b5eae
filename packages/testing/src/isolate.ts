// The life of a call. The process is changed from the start of the first call to the end of the last.
import type { Io } from '@spargear/core';
import { type Call, callStorage, ExitError } from './call.js';
import { redirectProcess, realTimers } from './redirect.js';
import { callExitListeners, trackListeners } from './listeners.js';
import { undoPatches } from './patches.js';
import { switchExitCodeTo, setExitCode, exitCodeOf, swapExitCodes } from './exit-code.js';

/** How long a program that has caught its own exit gets to unwind, while a second exit is still harmless. */
const UNWIND_MS = 1000;

let activeCalls = 0;
let undo: (() => void)[] = [];

/** Does `work` as the call's own code, and leaves its status in `call.exitCode`. */
export async function isolate(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  if (activeCalls++ === 0) undo = [swapExitCodes(), trackListeners(), keepFolder(), undoPatches];
  try {
    redirectProcess(exit);
    await callStorage.run(call, runCall, call, work);
  } finally {
    if (--activeCalls === 0) for (const step of undo) step();
  }
}

async function runCall(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  // Out of the caller's turn, in which the process's status is still the caller's.
  await undefined;
  // Bun has no hooks to do this.
  switchExitCodeTo(call);
  try {
    await work(ioOf(call));
    if (call.state === 'running') end(call);
  } catch (error) {
    if (call.state !== 'exited') throw error;
  } finally {
    realTimers.clearTimeout(call.deadline);
    // Node reports an `ExitError` that nobody caught at the end of the turn.
    if (call.state === 'exited') await new Promise((resolve) => realTimers.setImmediate(resolve));
    else call.state = 'returned';
  }
}

function end(call: Call): void {
  if (activeCalls === 1) callExitListeners();
  call.exitCode = exitCodeOf(call);
}

function exit(call: Call, code: unknown): never {
  const reason = new ExitError();
  if (call.state === 'running') {
    call.state = 'exited';
    if (code !== undefined) setExitCode(call, Number(code));
    // An `exit` listener may throw, or exit again.
    call.exitCode = exitCodeOf(call);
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
      return exitCodeOf(call);
    },
    set exitCode(code) {
      setExitCode(call, code);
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
