// Notices when the event loop is empty, so that `run()` can report a handler whose promise will never settle.

const listeners = new Set<() => void>();
let sawBeforeExit = false;

/**
 * Tells the listeners on the second `beforeExit` in a row. After the first, another listener may still start new work.
 */
function onBeforeExit(): void {
  sawBeforeExit = !sawBeforeExit;
  if (sawBeforeExit) setImmediate(() => {});
  else for (const listener of listeners) setImmediate(listener);
}

/** Calls `listener` when nothing is left that could wake the program. Returns the function that stops watching. */
export function onEventLoopEmpty(listener: () => void): () => void {
  // A browser has no process, and never runs out of things to wait for.
  if (!globalThis.process?.on) return () => {};
  if (listeners.size === 0) process.on('beforeExit', onBeforeExit);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    sawBeforeExit = false;
    if (listeners.size === 0) process.off('beforeExit', onBeforeExit);
  };
}
