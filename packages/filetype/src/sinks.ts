// The places that bytes go. Every call is synchronous, so that an exit cannot overtake it.
import { type Output, processIo } from '@spargear/core';
import { blocking, fs, sizeOf } from './system.js';

export interface Sink {
  /** Nothing was in it when it was opened. */
  readonly empty: boolean;
  write(bytes: Uint8Array): void;
  /** Does all that `commit` needs and that could fail, without touching the file. */
  stage?(): void;
  /** Makes what was written the file's content, if that is a step of its own. */
  commit?(): void;
  close(): void;
}

/** One call may take only some of the bytes, as when the disk fills up. The next one then says why. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += blocking(() => fs().writeSync(descriptor, bytes, done));
}

export function fileSink(path: string, flags: string): Sink {
  const descriptor = fs().openSync(path, flags);
  return {
    empty: sizeOf(descriptor) === 0,
    write: (bytes) => writeAll(descriptor, bytes),
    close: () => fs().closeSync(descriptor),
  };
}

/** Shares a redirection's place in its file. Opened anew, the file would be emptied, and written from its start. */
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

/** For a stdout that an `io` has replaced. A stream takes the bytes; anything else takes only text. */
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

export function stdoutSink(): Sink {
  const stream: StandardStream = process.stdout;
  const sink = { empty: sizeOf(1) === 0, close: ignore };
  // Node's stream for a redirected file has no queue to stay behind, and overlooks a partial write.
  if (!stream._handle?.setBlocking) return { ...sink, write: (bytes) => writeAll(1, bytes) };

  // Going through the stream keeps the order with `console.log`, and is right for a Windows console.
  stream._handle.setBlocking(true);
  return {
    ...sink,
    write(bytes) {
      // Behind a queue the bytes would wait, while the caller is free to reuse them.
      stream.write(stream.writableLength > 0 ? Buffer.from(bytes) : bytes);
      if (!stream.errored) return;
      // The stream is about to emit the same error, which would be reported twice.
      stream.once('error', ignore);
      throw stream.errored;
    },
  };
}
