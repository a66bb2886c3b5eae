// Tells every run that writes to an output when that output fails or is closed. An output itself has only one listener
// of each kind.
import type { Output } from '../io/io.js';

type Listener = (error: Error) => void;

const listeners = { onFailed: new WeakMap<Output, Set<Listener>>(), onClosed: new WeakMap<Output, Set<Listener>>() };

/**
 * Adds a run's listener, and returns the function that removes it. If queued output fails after all runs have ended,
 * the latest run's listener is called.
 */
export function watchOutput(output: Output, kind: keyof typeof listeners, listener: Listener): () => void {
  const running = listeners[kind].get(output) ?? new Set();
  listeners[kind].set(output, running.add(listener));
  output[kind]?.((error: Error = closed()) => {
    for (const each of running.size > 0 ? running : [listener]) each(error);
  });
  return () => running.delete(listener);
}

function closed(): Error {
  return Object.assign(new Error('standard output was closed'), { code: 'EPIPE', fd: 1 });
}
