// The listeners that calls add to the process. A library may share one among calls, so they stay until the last ends.
import { type Call, currentCall } from './call.js';
import { exitCodeOf } from './exit-code.js';

type Listener = (...args: unknown[]) => void;

const emitter: NodeJS.EventEmitter = process;
const added: { event: string | symbol; listener: Listener; call: Call }[] = [];

/** Returns the function that stops noting them, and removes them. */
export function trackListeners(): () => void {
  const note = (event: string | symbol, listener: Listener): void => {
    const call = currentCall();
    // One that was there already is not the call's to take away.
    if (call && !emitter.listeners(event).includes(listener)) added.push({ event, listener, call });
  };
  emitter.on('newListener', note);
  return () => {
    emitter.off('newListener', note);
    for (const { event, listener } of added.splice(0)) emitter.off(event, listener);
  };
}

/** Calls those that wait for `exit`, once each, with the status of the call that added it. */
export function callExitListeners(): void {
  for (const listener of emitter.listeners('exit') as Listener[]) {
    const entry = added.findLast((each) => each.event === 'exit' && each.listener === listener);
    if (!entry || !emitter.listeners('exit').includes(listener)) continue;
    emitter.off('exit', listener);
    listener.call(process, exitCodeOf(entry.call));
  }
}
