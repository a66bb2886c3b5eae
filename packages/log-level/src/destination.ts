import { CliError, expandHome, processIo, quote, systemReason } from '@spargear/core';
import type { DestinationStream } from 'pino';
import { STANDARD_LEVELS } from './deferred.js';
import libraries from './libraries.cjs';
import { createPrettifier } from './pretty.js';

/** A stream, a file's path or a file descriptor. */
export type Destination = DestinationStream | string | number;

/** Where and how the default root writes. */
export interface Output {
  readonly destination?: Destination | undefined;
  readonly pretty?: boolean | undefined;
}

const STDERR = 2;

export function openOutput({ destination = STDERR, pretty }: Output): DestinationStream {
  const stream = typeof destination === 'object' ? destination : openDestination(destination);
  if (!(pretty ?? isTerminal(destination))) return stream;
  const prettify = createPrettifier(isTerminal(destination));
  const write = (line: string): void => stream.write(prettify(line));
  // All else that pino asks of a stream, such as `flush`, still reaches it.
  return new Proxy(stream, {
    get(_, key) {
      const value: unknown = key === 'write' ? write : Reflect.get(stream, key);
      return typeof value === 'function' ? value.bind(stream) : value;
    },
    set: (_, key, value) => Reflect.set(stream, key, value),
  });
}

/** Tells a stream what `pino()` would, and without loading it. A transport may not start, or end, until it has heard. */
export function announceTo(destination: Destination | undefined): void {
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
 * Opens a path or descriptor for synchronous writes, so that an exit loses nothing. If it cannot be written, the program
 * goes on without its log, since a line may be logged from anywhere, but it is told of once and does not end with 0.
 */
function openDestination(destination: string | number): DestinationStream {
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
        reportLoss(typeof dest === 'string' ? quote(dest) : `descriptor ${dest}`, cause);
      }
    },
  };
}

function reportLoss(name: string, cause: unknown): void {
  const fail = (): void => void (processIo.exitCode ||= 1);
  fail();
  // The program may yet call `process.exit(0)`, or start a run, which begins at 0.
  process.prependListener('exit', fail);
  const prog = process.getBuiltinModule('node:path').basename(processIo.script);
  try {
    processIo.stderr.write(`${prog}: error: cannot write the log to ${name}: ${systemReason(cause)}\n`);
  } catch (error) {
    // Standard error may be the very file that failed.
    if (!(error instanceof CliError)) throw error;
  }
}
