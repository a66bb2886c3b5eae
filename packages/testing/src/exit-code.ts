// Gives each call a `process.exitCode` of its own. Node does not let that property be redefined, so its value is
// swapped whenever Node passes from one call's code to another's, or to the test's.
import { createHook } from 'node:async_hooks';
import { callStorage } from './call.js';

/** A call, or the code outside all calls. */
interface Owner {
  savedExitCode: typeof process.exitCode;
}

const outside: Owner = { savedExitCode: undefined };
/** The owners whose code is further up the stack, waiting for a nested callback to return. */
const interrupted: Owner[] = [];
/** The owner whose value is in `process.exitCode` at this moment. */
let current = outside;

/** Saves `process.exitCode` for its current owner, and loads the value of `next`. */
export function switchExitCodeTo(next: Owner = outside): void {
  if (next === current) return;
  current.savedExitCode = process.exitCode;
  // Bun ignores an assignment of `undefined`, and would keep the previous owner's value.
  process.exitCode = 0;
  process.exitCode = next.savedExitCode;
  current = next;
}

export function exitCodeOf(owner: Owner): number {
  return Number((owner === current ? process.exitCode : owner.savedExitCode) ?? 0);
}

export function setExitCode(owner: Owner, code: number): void {
  if (owner === current) process.exitCode = code;
  else owner.savedExitCode = code;
}

/** Starts swapping. Returns the function that stops it, and gives the process its own exit code back. */
export function swapExitCodes(): () => void {
  const hook = createHook({
    before() {
      interrupted.push(current);
      switchExitCodeTo(callStorage.getStore());
    },
    after: () => switchExitCodeTo(interrupted.pop()),
  }).enable();
  return () => {
    hook.disable();
    interrupted.length = 0;
    switchExitCodeTo(outside);
  };
}
