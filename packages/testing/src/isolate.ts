// Runs one call from start to end, as if in a process of its own. The real process is patched when the first of any
// overlapping calls starts, and restored when the last one ends.
import type { Io } from '@spargear/core';
import { type Call, callStorage, ExitError } from './call.js';
import { exitCodeOf, setExitCode, swapExitCodes, switchExitCodeTo } from './exit-code.js';
import { watchLateWork } from './late-work.js';
import { callExitListeners, trackListeners } from './listeners.js';
import { undoPatches } from './patches.js';
import { redirectProcess } from './redirect.js';
import { bindStdin, drainStdin } from './stdin-events.js';
import { nextTurn, realTimers } from './timers.js';

/** How long a program that catches the error from `process.exit()` may take to finish its `catch` and `finally` blocks. */
const UNWIND_MS = 1000;

let activeCalls = 0;
let cleanUps: (() => void)[] = [];

/** Runs `work` as the call's own code, with the `io` to give to the parser. Leaves the result in `call`. */
export async function isolate(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  if (activeCalls++ === 0) cleanUps = [swapExitCodes(), trackListeners(), undoPatches];
  try {
    redirectProcess(exit);
    watchLateWork(call);
    await callStorage.run(call, runCall, call, work);
  } finally {
    if (--activeCalls === 0) for (const cleanUp of cleanUps) cleanUp();
  }
}

async function runCall(call: Call, work: (io: Partial<Io>) => Promise<unknown>): Promise<void> {
  bindStdin(call);
  // Leaves the caller's stack, on which `process.exitCode` is still the caller's.
  await undefined;
  // Node's async hooks have switched already, but Bun has none.
  switchExitCodeTo(call);
  try {
    await work(ioOf(call));
    await drainStdin(call);
    if (call.state === 'running') end(call);
  } catch (error) {
    if (call.state !== 'exited') throw error;
  } finally {
    realTimers.clearTimeout(call.unwindTimer);
    // Node reports an uncaught `ExitError` at the end of the turn, and the patch that absorbs it must still be there.
    if (call.state === 'exited') await nextTurn();
    else call.state = 'returned';
    call.isOver = true;
  }
}

/** Calls the `exit` listeners, unless another call may still need them, and records the exit code. */
function end(call: Call): void {
  if (activeCalls === 1) callExitListeners();
  call.exitCode = exitCodeOf(call);
}

/** A call's `process.exit`: records the exit code, drops all later output, and throws to stop the program. */
function exit(call: Call, code: unknown): never {
  const reason = new ExitError();
  if (call.state === 'running') {
    call.state = 'exited';
    if (code !== undefined) setExitCode(call, Number(code));
    // Recorded before `end` too, since an `exit` listener may throw or exit again.
    call.exitCode = exitCodeOf(call);
    try {
      end(call);
    } finally {
      call.stderr.seal();
      call.stdout.seal();
      call.unwindTimer = realTimers.setTimeout(() => call.stdout.fail(reason), UNWIND_MS);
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
