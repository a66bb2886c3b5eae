// Stops the real `process.exit`, which a program reaches if it took the function before the call, as
// `const { exit } = process` does. That function emits `exit` before it ends the process, and can be stopped there.
import vm from 'node:vm';

/** The object on which Node emits `exit` and uncaught errors. Under Jest, the global `process` is only a copy of it. */
export const realProcess = vm.runInThisContext('process') as NodeJS.Process;

/**
 * Returns whether `event` is being emitted by the real `process.exit`, and if so marks the process as running again.
 * The caller must then throw, so that the function goes no further.
 */
export function cancelRealExit(event: unknown): boolean {
  if (event !== 'exit' || Reflect.get(realProcess, '_exiting') !== true) return false;
  Reflect.set(realProcess, '_exiting', false);
  // The function has stored its code already, and only that of the global `process` is swapped back after a call.
  if (realProcess !== process) realProcess.exitCode = undefined;
  return true;
}
