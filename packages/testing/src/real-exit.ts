// Stops the real `process.exit`, which a program reaches if it took the function before the call, as
// `const { exit } = process` does. That function emits `exit` before it ends the process, and can be stopped there.
import vm from 'node:vm';

/** The object on which Node emits `exit` and uncaught errors. Under Jest, the global `process` is only a copy of it. */
export const realProcess = vm.runInThisContext('process') as NodeJS.Process;

/** Set once an uncaught error has found no listener. Node then emits `exit` too, and nothing can stop the process. */
let isCrashing = false;

/**
 * Emits an event of the process. If it is the `exit` of the real `process.exit`, marks the process as running again and
 * calls `onExit` instead, which must throw so that the function goes no further.
 */
export function emitUnlessExit(
  args: unknown[],
  emit: (...args: unknown[]) => unknown,
  onExit: (code: unknown) => never,
): unknown {
  const [event, code] = args;
  if (event === 'exit' && !isCrashing && Reflect.get(realProcess, '_exiting') === true) {
    Reflect.set(realProcess, '_exiting', false);
    // The function has stored its code already, and only that of the global `process` is swapped back after a call.
    if (realProcess !== process) realProcess.exitCode = undefined;
    onExit(code);
  }
  const hadListeners = emit(...args);
  if (event === 'uncaughtException') isCrashing = !hadListeners;
  return hadListeners;
}
