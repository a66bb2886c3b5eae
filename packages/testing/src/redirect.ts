// Redirects what the program does with the process, the console and the timers to the call that it runs in.
import { AsyncResource } from 'node:async_hooks';
import type { Writable } from 'node:stream';
import { absorbExit, type Call } from './call.js';
import { redirectDescriptors } from './descriptors.js';
import type { Environment } from './environment.js';
import { patchMethod, patchProperty } from './patches.js';
import { emitUnlessExit, realProcess } from './real-exit.js';
import { realTimers } from './timers.js';

/** The listeners go along with the writes, since `pipe()` and `pipeline()` wait for the stream's events. */
const STREAM_METHODS = [
  ...(['write', 'end', 'destroy', 'cork', 'uncork', 'emit', 'listeners', 'listenerCount'] as const),
  ...(['on', 'once', 'off', 'addListener', 'prependListener', 'prependOnceListener', 'removeListener'] as const),
] satisfies (keyof Writable)[];

const CONSOLE_METHODS = [
  ...(['log', 'info', 'debug', 'warn', 'error', 'trace', 'assert', 'dir', 'dirxml', 'table', 'clear'] as const),
  ...(['group', 'groupCollapsed', 'groupEnd', 'count', 'countReset', 'time', 'timeLog', 'timeEnd'] as const),
] satisfies (keyof Console)[];

/**
 * Patches all that is not patched yet. `exit` takes the place of `process.exit`.
 * It runs for every call, since a test may have replaced a patched function while another call was running.
 */
export function redirectProcess(exit: (call: Call, code: unknown) => never): void {
  redirectOutput();
  redirectDescriptors();
  redirectTimers();
  patchProperty(process, 'stdin', (call) => call.stdin);
  patchProperty(
    process,
    'env',
    (call) => call.env,
    (call, env: Environment) => (call.env = env),
  );
  patchMethod(process, 'exit', (call, [code]) => exit(call, code));
  patchMethod(realProcess, 'emit', (call, args, emit) => {
    // An `ExitError` from a callback arrives as an uncaught exception, but is no failure of the test.
    return absorbExit(call, args[1]) || emitUnlessExit(args, emit, (code) => exit(call, code));
  });
}

/** The streams stay the same objects, since a module may have kept a reference to them before the call. */
function redirectOutput(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    const stream = process[name];
    for (const key of STREAM_METHODS) {
      patchMethod(stream, key, (call, args) => {
        const result: unknown = Reflect.apply(call[name][key], call[name], args);
        return result === call[name] ? stream : result;
      });
    }
    for (const key of ['isTTY', 'columns', 'rows']) patchProperty(stream, key, () => undefined);
  }
  // The consoles of vitest and Jest do not write to those streams.
  for (const key of CONSOLE_METHODS) {
    patchMethod(console, key, (call, args) => Reflect.apply(call.console[key], call.console, args));
  }
}

function redirectTimers(): void {
  // A fake timer's callback would otherwise count as code of the test that moves the clock.
  for (const key of ['setTimeout', 'setInterval']) {
    patchMethod(globalThis, key, (call, [callback, ...rest], start) =>
      start(typeof callback === 'function' ? bindToCall(call, callback as () => void) : callback, ...rest),
    );
  }
  // These stay real under fake timers. They wait only for a turn of the event loop, which `handleSignals` needs.
  for (const key of ['setImmediate', 'clearImmediate'] as const) {
    patchMethod(globalThis, key, (_, args) => Reflect.apply(realTimers[key], undefined, args));
  }
}

/**
 * Wraps `callback` so that it runs as part of `call` whoever calls it, and so that a `process.exit()` in it ends the
 * call without an uncaught exception. Must itself be called inside `call`.
 */
export function bindToCall<Args extends unknown[], Result>(
  call: Call,
  callback: (...args: Args) => Result,
): (...args: Args) => Result | undefined {
  return AsyncResource.bind(function (this: unknown, ...args: Args) {
    try {
      return callback.apply(this, args);
    } catch (error) {
      if (!absorbExit(call, error)) throw error;
      return undefined;
    }
  });
}
