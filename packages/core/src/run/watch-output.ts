// An output has one listener of each kind, and every run that writes to it has to hear of its loss.
import type { Output } from '../io/io.js';

type Listener = (error: Error) => void;

const listeners = { onFailed: new WeakMap<Output, Set<Listener>>(), onClosed: new WeakMap<Output, Set<Listener>>() };

/** Returns the function to call when the run ends. Queued output can fail even later, which the latest run then hears. */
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
