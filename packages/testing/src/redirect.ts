// Leads what a call does with the process and the console to the call's own.
import { AsyncResource } from 'node:async_hooks';
import timers from 'node:timers';
import { absorbExit, type Call } from './call.js';
import { redirectDescriptors } from './descriptors.js';
import type { Environment } from './environment.js';
import { patchMethod, patchProperty } from './patches.js';

/** Taken before a test can fake them. */
export const realTimers = { ...timers };

/** For each call, since a test may have replaced something while another call was under way. */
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
  // An exit from a callback has nobody to catch it, and is no failure of the test.
  patchMethod(process, 'emit', (call, args, emit) => absorbExit(call, args[1]) || emit(...args));
}

function redirectOutput(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    patchMethod(process[name], 'write', (call, args) => Reflect.apply(call[name].write, call[name], args));
    for (const key of ['isTTY', 'columns', 'rows']) patchProperty(process[name], key, () => undefined);
  }
  // The consoles of vitest and Jest do not write to the streams.
  const methods = 'log info debug warn error trace assert dir dirxml table group groupCollapsed groupEnd';
  for (const key of `${methods} count countReset time timeLog timeEnd clear`.split(' ')) {
    patchMethod(console, key, (call, args) => Reflect.apply(Reflect.get(call.console, key), call.console, args));
  }
}

function redirectTimers(): void {
  // A fake timer's callback would otherwise count as code of the test that moves the clock.
  for (const key of ['setTimeout', 'setInterval']) {
    patchMethod(globalThis, key, (call, [callback, ...rest], start) =>
      start(typeof callback === 'function' ? boundTo(call, callback as () => void) : callback, ...rest),
    );
  }
  // These wait for no time, but for a turn of the event loop, as `handleSignals` does.
  for (const key of ['setImmediate', 'clearImmediate'] as const) {
    patchMethod(globalThis, key, (_, args) => Reflect.apply(realTimers[key], undefined, args));
  }
}

function boundTo(call: Call, callback: (...args: unknown[]) => void): (...args: unknown[]) => void {
  return AsyncResource.bind(function (this: unknown, ...args: unknown[]) {
    try {
      callback.apply(this, args);
    } catch (error) {
      if (!absorbExit(call, error)) throw error;
    }
  });
}
