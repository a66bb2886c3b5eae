// Keeps the listeners on a call's stdin inside the call. A program may add them, directly or through readline, and
// return from its handler at once: a real process would stay alive until they had run.
import type { Call } from './call.js';
import { bindToCall } from './redirect.js';
import type { Stdin } from './streams.js';
import { nextTurn, realTimers } from './timers.js';

/** How long a stream may be silent, once the handler has returned. A test need not end the stream that it passes. */
const IDLE_MS = 1000;

const INPUT_EVENTS: readonly unknown[] = ['data', 'readable', 'end'];

/** Makes stdin's listeners run as part of the call, and get no input after it has ended. Call it inside the call. */
export function bindStdin(call: Call): void {
  const { stdin } = call;
  const emit = stdin.emit.bind(stdin);
  const emitInCall = bindToCall(call, (event: string | symbol, args: unknown[]) => emit(event, ...args));
  stdin.emit = (event: string | symbol, ...args: unknown[]) => {
    if (call.state !== 'running' && INPUT_EVENTS.includes(event)) return false;
    return emitInCall(event, args) ?? true;
  };
}

/** Waits until the program's listeners have had all of stdin, or have stopped reading it. */
export async function drainStdin(call: Call): Promise<void> {
  const { stdin } = call;
  if (stdin.readableFlowing === null) return;
  // One turn is enough for buffered input, and for the promises that its listeners start.
  await nextTurn();
  while (!stdin.isBuffered && call.state === 'running' && isBeingRead(stdin)) {
    if (!(await nextEvent(stdin))) return;
    await nextTurn();
  }
}

/** Resolves to true when the stream delivers input, pauses or closes, and to false if it stays silent. */
function nextEvent(stdin: Stdin): Promise<boolean> {
  const { emit } = stdin;
  return new Promise((resolve) => {
    const finish = (hasEmitted: boolean): void => {
      realTimers.clearTimeout(timer);
      stdin.emit = emit;
      resolve(hasEmitted);
    };
    const timer = realTimers.setTimeout(finish, IDLE_MS, false);
    // Not a listener, since one for `data` or `readable` would change the way the stream flows.
    stdin.emit = (...args: Parameters<typeof emit>) => {
      finish(true);
      return emit(...args);
    };
  });
}

function isBeingRead(stdin: Stdin): boolean {
  if (stdin.destroyed) return false;
  return stdin.listenerCount('readable') > 0 || (stdin.readableFlowing === true && stdin.listenerCount('data') > 0);
}
