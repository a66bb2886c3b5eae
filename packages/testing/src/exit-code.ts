// `process.exitCode` cannot be redefined. So it is swapped, whenever Node passes from one call's code to another's.
import { createHook } from 'node:async_hooks';
import { callStorage } from './call.js';

interface Owner {
  status: typeof process.exitCode;
}

const outside: Owner = { status: undefined };
const interrupted: Owner[] = [];
let owner = outside;

export function switchExitCodeTo(next: Owner = outside): void {
  if (next === owner) return;
  owner.status = process.exitCode;
  // Bun ignores an `undefined`.
  process.exitCode = 0;
  process.exitCode = next.status;
  owner = next;
}

export function exitCodeOf(one: Owner): number {
  return Number((one === owner ? process.exitCode : one.status) ?? 0);
}

export function setExitCode(one: Owner, code: number): void {
  if (one === owner) process.exitCode = code;
  else one.status = code;
}

/** Returns the function that stops swapping, and gives the process its own status back. */
export function swapExitCodes(): () => void {
  const hook = createHook({
    before() {
      interrupted.push(owner);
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
