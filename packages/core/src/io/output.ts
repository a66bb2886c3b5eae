// The process's standard output and standard error, with their write failures turned into errors that can be reported.
import { CliError } from '../errors/classes.js';
import { systemReason } from '../errors/system.js';
import type { Io, Output } from './io.js';

type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };
type Name = 'stdout' | 'stderr';

export function isBrokenPipe(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === 'EPIPE';
}

/** Whether an error says that the reader of `stdout` has gone. Any other broken pipe is a failure. */
export function isReaderGone(error: unknown, stdout: Output): boolean {
  return isBrokenPipe(error) && (isBrokenPipe(stdout.errored) || (error as { fd?: unknown }).fd === 1);
}

export function writeError(name: Name, cause: unknown): CliError {
  return new CliError(`cannot write standard ${name === 'stdout' ? 'output' : 'error'}: ${systemReason(cause)}`, {
    cause,
  });
}

/** Writes to standard error, and ignores a failure: with that stream gone, only the exit code is left to report anything. */
export function writeStderr(io: Io, text: string): void {
  try {
    io.stderr.write(text);
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
  }
}

// Wraps one of the process's streams. The stream is looked up on each use, since tests replace it or its `write`.
export function standardOutput(name: Name): Output {
  let onClosed: (() => void) | undefined;
  let onFailed: ((error: Error) => void) | undefined;
  let stream: StandardStream | undefined;
  let failure: Error | undefined;

  const onError = (error: Error): void => {
    const wasThrown = error === failure;
    failure = error;
    if (isBrokenPipe(error)) onClosed?.();
    else if (onFailed) onFailed(error);
    else if (!wasThrown && process[name].listenerCount('error') === 1) throw error;
  };
  // Listens for the stream's errors. The listeners stay, because queued output can fail after the program's last line
  // has run.
  const watch = (): StandardStream => {
    // Check at exit too: an exit straight after a failed `console.log` comes before the stream's error event.
    if (!stream) process.prependListener('exit', () => stream!.errored && onFailed && onError(stream!.errored));
    stream = process[name];
    // A test may have put a plain object in the stream's place.
    if (stream.listeners?.('error').includes(onError) === false) stream.on('error', onError);
    return stream;
  };
  const send = (text: string): void => {
    const target = watch();
    // Write synchronously, since text queued for a slow pipe would be dropped by the exit that usually follows.
    target._handle?.setBlocking?.(true);
    target.write(text);
    if (target.errored) throw target.errored;
  };
  return {
    get isTTY() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
    get errored() {
      return stream?.errored ?? failure;
    },
    write(text) {
      try {
        send(text);
      } catch (error) {
        // A `write` that a test has replaced may throw anything.
        if (error !== stream?.errored && !(error as { syscall?: string } | undefined)?.syscall) throw error;
        failure = error as Error;
        if (!isBrokenPipe(error)) throw writeError(name, error);
        // A closed pipe is ignored while printing help, but is thrown under a handler, to stop one that writes in a
        // loop.
        if (onClosed) throw error;
      }
    },
    onClosed(listener) {
      onClosed = listener;
      watch();
    },
    onFailed(listener) {
      onFailed = listener;
      failure = undefined;
      watch();
    },
  };
}
