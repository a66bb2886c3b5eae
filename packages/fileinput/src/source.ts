// Reads the raw bytes of a regular file, a pipe or stdin. Nothing is read before it is needed, because a read that
// waits on a quiet pipe cannot be cancelled, and would keep the process alive after the program has left its loop.
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { isRealStdin, stdinStream } from '@spargear/core';
import { fs, type NamedFile, STDIN } from './paths.js';

const CHUNK_BYTES = 65_536;
/** How long synchronous reads may go on before the event loop gets a turn. */
const TURN_MS = 4;
const POLL_MS = 1;

/**
 * Reads the next bytes, at least one, or gives `undefined` at the end. The next read may overwrite them. Pass `ahead`
 * if the bytes may turn out not to be needed: such a read does not delay `close`.
 */
export type Read = (options?: { readonly ahead: boolean }) => Promise<Uint8Array | undefined>;

/** An open file, pipe or stdin. */
export interface Source {
  read: Read;
  close(): void | Promise<void>;
}

/** The size of a regular file. It is `undefined` for a pipe, a device, or a file that has been removed. */
export function sizeOf(file: NamedFile): number | undefined {
  const stats = statsOf(file);
  return stats?.isFile() ? stats.size : undefined;
}

/** Whether the file is stdin or a named pipe, which cannot be read a second time. */
export function isReadOnce(file: NamedFile): boolean {
  return file.path === STDIN || statsOf(file)?.isFIFO() === true;
}

function statsOf({ location, io }: NamedFile): Stats | undefined {
  try {
    if (location !== STDIN) return fs().statSync(location);
    return isRealStdin(io.stdin) ? fs().fstatSync(0) : undefined;
  } catch {
    // The error is reported when the file is read.
    return undefined;
  }
}

export function openSource(file: NamedFile): Source {
  if (file.path === STDIN) return stdinSource(stdinStream(file.io.stdin) as Readable);
  return statsOf(file)?.isFile() ? fileSource(file.location) : pipeSource(file.location);
}

/** The time in milliseconds. Unlike `performance.now`, this loads no module, and fake timers do not affect it. */
const now = (): number => process.uptime() * 1000;

/** When the event loop last had a turn, whichever file was being read. */
let lastTurn = 0;

/** Reads a regular file synchronously. Such a read is quick, and a round trip to the thread pool would cost more. */
function fileSource(path: string): Source {
  const descriptor = fs().openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  return {
    async read() {
      const size = fs().readSync(descriptor, buffer);
      // Give timers, signal handlers and queued output a turn. This waits for a system call rather than for
      // `setImmediate`, which never fires under a test's fake timers.
      if (now() - lastTurn >= TURN_MS) {
        await new Promise((resolve) => fs().access(path, resolve));
        lastTurn = now();
      }
      return size > 0 ? buffer.subarray(0, size) : undefined;
    },
    close: () => fs().closeSync(descriptor),
  };
}

/** Reads a named pipe or a device asynchronously. */
function pipeSource(path: string): Source {
  const { constants, promises } = fs();
  let blocking: Promise<FileHandle> | undefined;
  /** A non-blocking handle, for reads `ahead`. It is opened second, since only a blocking open waits for a writer. */
  let polled: Promise<FileHandle> | undefined;
  let closed = false;
  const open = (): Promise<FileHandle> => (blocking ??= promises.open(path, 'r'));
  const openToPoll = (): Promise<FileHandle> =>
    (polled ??= promises.open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(open));
  return {
    async read(options) {
      const handle = await (options?.ahead && process.platform !== 'win32' ? openToPoll() : open());
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      while (!closed) {
        try {
          const { bytesRead } = await handle.read(buffer, 0, CHUNK_BYTES, null);
          return bytesRead > 0 ? buffer.subarray(0, bytesRead) : undefined;
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
          // Sleep without a timer, which a test may have faked. The event loop gets its turn during each read.
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
        }
      }
      return undefined;
    },
    async close() {
      closed = true;
      // A failure to open has been reported by `read`.
      await Promise.allSettled([blocking, polled].map(async (opening) => (await opening)?.close()));
    },
  };
}

/**
 * Reads stdin a chunk at a time, and pauses it in between, so that it neither keeps the process alive nor loses data.
 */
function stdinSource(stdin: Readable): Source {
  let cancel: (() => void) | undefined;
  const read = (): Promise<Uint8Array | undefined> =>
    new Promise((resolve, reject) => {
      if (stdin.errored) return reject(stdin.errored);
      if (stdin.readableEnded || stdin.destroyed) return resolve(undefined);
      const stop = (): void => {
        stdin.off('data', onData).off('end', onEnd).off('error', onError).pause();
        cancel = undefined;
      };
      const onData = (chunk: Buffer | string): void => {
        stop();
        resolve(typeof chunk === 'string' ? Buffer.from(chunk, stdin.readableEncoding ?? 'utf8') : chunk);
      };
      const onEnd = (): void => {
        stop();
        resolve(undefined);
      };
      const onError = (error: Error): void => {
        stop();
        reject(error);
      };
      cancel = onEnd;
      stdin.on('data', onData).on('end', onEnd).on('error', onError).resume();
    });
  const close = (): void => {
    cancel?.();
    // A paused stream keeps filling its buffer. Node stops reading only when the stream goes from flowing to paused.
    stdin.resume().pause();
  };
  return { read, close };
}
