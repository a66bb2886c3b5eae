// `process.exitCode` cannot be redefined. So it is swapped, whenever Node passes from one call's code to another's.
import { createHook } from 'node:async_hooks';
import { calls } from './call.js';

interface Owner {
  status: typeof process.exitCode;
}

const outside: Owner = { status: undefined };
const interrupted: Owner[] = [];
let owner = outside;

export function handStatusTo(next: Owner = outside): void {
  if (next === owner) return;
  owner.status = process.exitCode;
  // Bun ignores an `undefined`.
  process.exitCode = 0;
  process.exitCode = next.status;
  owner = next;
}

export function statusOf(one: Owner): number {
  return Number((one === owner ? process.exitCode : one.status) ?? 0);
}

export function setStatus(one: Owner, code: number): void {
  if (one === owner) process.exitCode = code;
  else one.status = code;
}

/** Returns the function that stops swapping, and gives the process its own status back. */
export function swapStatuses(): () => void {
  const hook = createHook({
    before() {
      interrupted.push(owner);
      handStatusTo(calls.getStore());
    },
    after: () => handStatusTo(interrupted.pop()),
  }).enable();
  return () => {
    hook.disable();
    interrupted.length = 0;
    handStatusTo(outside);
  };
}
