// Tracks the listeners that calls add to `process`, in order to call those for `exit` and to remove them all afterwards.
// A library may add one listener for several overlapping calls, so they all stay until the last call ends.
import { type Call, currentCall } from './call.js';
import { exitCodeOf } from './exit-code.js';

type Listener = (...args: unknown[]) => void;

const emitter: NodeJS.EventEmitter = process;
const added: { event: string | symbol; listener: Listener; call: Call }[] = [];

/** Starts tracking. Returns the function that stops it, and removes the listeners that were added. */
export function trackListeners(): () => void {
  const track = (event: string | symbol, listener: Listener): void => {
    const call = currentCall();
    // A listener that was registered before is the test's, and must stay.
    if (call && !emitter.listeners(event).includes(listener)) added.push({ event, listener, call });
  };
  emitter.on('newListener', track);
  return () => {
    emitter.off('newListener', track);
    for (const { event, listener } of added.splice(0)) emitter.off(event, listener);
  };
}

/** Calls and removes each `exit` listener that a call added, passing it the exit code of that call. */
export function callExitListeners(): void {
  for (const listener of emitter.listeners('exit') as Listener[]) {
    const entry = added.findLast((each) => each.event === 'exit' && each.listener === listener);
    if (!entry || !emitter.listeners('exit').includes(listener)) continue;
    emitter.off('exit', listener);
    listener.call(process, exitCodeOf(entry.call));
  }
}
