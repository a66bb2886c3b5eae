// Leads what a call does with the process and the console to the call's own.
import { AsyncResource } from 'node:async_hooks';
import fs from 'node:fs';
import timers from 'node:timers';
import { type Call, Exit } from './call.js';
import type { Environment } from './environment.js';
import { patchMethod, patchProperty } from './patches.js';

/** Taken before a test can fake them. */
export const realImmediates = { setImmediate: timers.setImmediate, clearImmediate: timers.clearImmediate };

/** For each call, since a test may have replaced something while another call was under way. */
export function divert(exit: (call: Call, code: unknown) => never): void {
  divertOutput();
  divertTimers();
  patchProperty(process, 'stdin', (call) => call.stdin);
  patchProperty(
    process,
    'env',
    (call) => call.env,
    (call, env: Environment) => (call.env = env),
  );
  patchMethod(process, 'exit', (call, [code]) => exit(call, code));
  // An exit from a callback has nobody to catch it, and is no failure of the test.
  patchMethod(process, 'emit', (_, args, emit) => args[1] instanceof Exit || emit(...args));
}

function divertOutput(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    patchMethod(process[name], 'write', (call, args) => Reflect.apply(call[name].write, call[name], args));
    for (const key of ['isTTY', 'columns', 'rows']) patchProperty(process[name], key, () => undefined);
  }
  // The consoles of vitest and Jest do not write to the streams.
  const methods = 'log info debug warn error trace assert dir dirxml table group groupCollapsed groupEnd';
  for (const key of `${methods} count countReset time timeLog timeEnd clear`.split(' ')) {
    patchMethod(console, key, (call, args) => Reflect.apply(Reflect.get(call.console, key), call.console, args));
  }
  // Nor do loggers such as pino.
  patchMethod(fs, 'writeSync', (call, args, writeSync) => {
    const output = args[0] === 1 ? call.stdout : args[0] === 2 ? call.stderr : undefined;
    if (!output) return writeSync(...args);
    const bytes = bytesToWrite(args);
    output.write(bytes);
    return bytes.length;
  });
}

function bytesToWrite([, data, third, fourth]: unknown[]): Buffer {
  if (typeof data === 'string') return Buffer.from(data, fourth as BufferEncoding | undefined);
  const { buffer, byteOffset, byteLength } = data as ArrayBufferView;
  const range = third && typeof third === 'object' ? third : { offset: third, length: fourth };
  const { offset, length } = range as { offset?: number | null; length?: number | null };
  return Buffer.from(buffer, byteOffset, byteLength)
    .subarray(offset ?? 0)
    .subarray(0, length ?? undefined);
}

function divertTimers(): void {
  // A fake timer's callback would otherwise count as code of the test that moves the clock.
  for (const key of ['setTimeout', 'setInterval']) {
    patchMethod(globalThis, key, (_, [callback, ...rest], start) =>
      start(typeof callback === 'function' ? AsyncResource.bind(untilExit(callback as () => void)) : callback, ...rest),
    );
  }
  // These wait for no time, but for a turn of the event loop, as `handleSignals` does.
  for (const [key, real] of Object.entries(realImmediates)) {
    patchMethod(globalThis, key, (_, args) => Reflect.apply(real, undefined, args));
  }
}

function untilExit(callback: (...args: unknown[]) => void): (...args: unknown[]) => void {
  return function (this: unknown, ...args) {
    try {
      callback.apply(this, args);
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
    }
  };
}
