// Sinks: the places that an output's bytes go to. Every write is synchronous, so that `process.exit` cannot lose data.
import { type Output, processIo } from '@spargear/core';
import { codeOf, fs, sizeOf, sleepSync } from './system.js';

/** An open file, descriptor or stdout that takes bytes. */
export interface Sink {
  /** Whether it was empty when it was opened, and so should start with a byte-order mark if the encoding has one. */
  readonly empty: boolean;
  write(bytes: Uint8Array): void;
  /** Only for atomic output: does every step of `commit` that could fail, but leaves the target as it is. */
  stage?(): void;
  /** Only for atomic output: replaces the target by what was written. */
  commit?(): void;
  close(): void;
}

/** Writes all the bytes. One system call may take only some, as when the disk fills up; the next call then throws. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs().writeSync(descriptor, bytes, done);
    } catch (error) {
      // A pipe in non-blocking mode gives EAGAIN while it is full.
      if (codeOf(error) !== 'EAGAIN') throw error;
      sleepSync(1);
    }
  }
}

export function fileSink(path: string, flags: string): Sink {
  const descriptor = fs().openSync(path, flags);
  return {
    empty: sizeOf(descriptor) === 0,
    write: (bytes) => writeAll(descriptor, bytes),
    close: () => fs().closeSync(descriptor),
  };
}

/**
 * A sink for a path such as `/dev/fd/3` that stands for an open descriptor. It writes to a redirected file through that
 * descriptor, because opening the path again would empty the file and write from its start.
 */
export function descriptorSink(descriptor: number, path: string, flags: string): Sink {
  const stats = fs().fstatSync(descriptor);
  if (!stats.isFile() && !stats.isSocket()) return fileSink(path, flags);
  return { empty: stats.size === 0, write: (bytes) => writeAll(descriptor, bytes), close: ignore };
}

type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

function ignore(): void {}

export function isProcessStdout(output: Output): boolean {
  return output === processIo.stdout || output === process.stdout;
}

/** A sink for an `io.stdout` that is not the process's. A `Writable` gets the bytes, and anything else gets text. */
export function outputSink(output: Output, encoding: string | undefined): Sink {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const stream = output instanceof process.getBuiltinModule('node:stream').Writable ? output : undefined;
  const send = (text: string): unknown => text && output.write(text);
  return {
    empty: stream !== undefined,
    write(bytes) {
      if (stream) stream.write(Buffer.from(bytes));
      else send(decoder.decode(bytes, { stream: true }));
      if (output.errored) throw output.errored;
    },
    close: () => send(decoder.decode()),
  };
}

/** A sink for the process's own stdout. */
export function stdoutSink(): Sink {
  const stream: StandardStream = process.stdout;
  const sink = { empty: sizeOf(1) === 0, close: ignore };
  // Stdout is redirected to a file. Node's stream for that ignores a partial write, so use the descriptor. The order
  // with `console.log` is kept, since that stream has no queue.
  if (!stream._handle?.setBlocking) return { ...sink, write: (bytes) => writeAll(1, bytes) };

  // Writing through the stream keeps the order with `console.log`, and a Windows console needs it.
  stream._handle.setBlocking(true);
  return {
    ...sink,
    write(bytes) {
      // Copy bytes that will wait in the stream's queue, since the caller may reuse its array.
      stream.write(stream.writableLength > 0 ? Buffer.from(bytes) : bytes);
      if (!stream.errored) return;
      // The stream is about to emit the same error, which would be reported twice.
      stream.once('error', ignore);
      throw stream.errored;
    },
  };
}
