// Opens the stream that the default root logger writes to.
import { CliError, expandHome, quote, reasonOf } from '@spargear/core';
import type { DestinationStream } from 'pino';
import { STANDARD_LEVELS } from './deferred.js';
import libraries from './libraries.cjs';
import { MESSAGES } from './messages.js';
import { createPrettifier } from './pretty.js';

/** Where log lines go: a stream, a file's path or a file descriptor. */
export type Destination = DestinationStream | string | number;

/** Where the default root logger writes, and in which format. `LogLevelOptions` describes both fields. */
export interface OutputOptions {
  readonly destination?: Destination | undefined;
  readonly pretty?: boolean | undefined;
}

type OnFailure = (error: CliError) => void;

const STDERR = 2;

/** Returns the stream for pino to write to. For pretty output, it wraps the destination to reformat each line. */
export function openOutput({ destination = STDERR, pretty }: OutputOptions, onFailure: OnFailure): DestinationStream {
  const stream = typeof destination === 'object' ? destination : openDestination(destination, onFailure);
  if (!(pretty ?? isTerminal(destination))) return stream;
  const prettify = createPrettifier(isTerminal(destination));
  const write = (line: string): void => stream.write(prettify(line));
  // A proxy, so that everything else that pino uses, such as `flush`, still reaches the stream.
  return new Proxy(stream, {
    get(_, key) {
      const value: unknown = key === 'write' ? write : Reflect.get(stream, key);
      return typeof value === 'function' ? value.bind(stream) : value;
    },
    set: (_, key, value) => Reflect.set(stream, key, value),
  });
}

/**
 * Sends a stream the configuration message that `pino()` would send, without loading pino. A transport may neither
 * start nor end until it has that message.
 */
export function sendPinoConfig(destination: Destination | undefined): void {
  if (typeof destination !== 'object' || !('emit' in destination) || typeof destination.emit !== 'function') return;
  const levels = [...STANDARD_LEVELS].filter(([name]) => name !== 'silent');
  const [values, labels] = [levels, levels.map(([name, value]) => [value, name])].map(Object.fromEntries);
  const config = { levels: { labels, values }, messageKey: 'msg', errorKey: 'err' };
  destination.emit('message', { code: 'PINO_CONFIG', config });
}

function isTerminal(destination: Destination): boolean {
  if (typeof destination === 'number') return process.getBuiltinModule('node:tty').isatty(destination);
  return typeof destination === 'object' && 'isTTY' in destination && destination.isTTY === true;
}

/**
 * Opens a path or descriptor on the first line, for synchronous writes, so that an exit loses nothing. A failed write
 * does not throw, since any code may log. `onFailure` is called once, and later lines are dropped.
 */
function openDestination(destination: string | number, onFailure: OnFailure): DestinationStream {
  const dest = typeof destination === 'string' ? expandHome(destination) : destination;
  let stream: DestinationStream | undefined;
  let failed = false;
  return {
    write(line) {
      if (failed) return;
      try {
        (stream ??= libraries.pino().destination({ dest, sync: true })).write(line);
      } catch (cause) {
        failed = true;
        onFailure(writeError(dest, cause));
      }
    },
  };
}

function writeError(destination: string | number, cause: unknown): CliError {
  const reason = reasonOf(cause);
  return typeof destination === 'string'
    ? new CliError(MESSAGES.cannotWriteFile, { values: { file: quote(destination), reason }, cause })
    : new CliError(MESSAGES.cannotWriteDescriptor, { values: { descriptor: destination, reason }, cause });
}
