// The raw bytes of one file. Nothing is read before it is asked for: a read that waits on a quiet pipe cannot be
// cancelled, and would keep the process alive after the program has lost interest.
import { isRealStdin, stdinStream } from '@spargear/core';
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { fs, type NamedFile, STDIN } from './paths.js';

const CHUNK_BYTES = 65_536;
const TURN_MS = 4;
const POLL_MS = 1;

/**
 * The next bytes, never empty, or `undefined` at the end. The next read may overwrite them.
 * With `ahead`, nobody may be waiting for them when they come, so the read must not hold up `close`.
 */
export type Read = (options?: { readonly ahead: boolean }) => Promise<Uint8Array | undefined>;

export interface Source {
  read: Read;
  close(): void | Promise<void>;
}

/** `undefined` for a pipe, a device, or a file that has gone. */
export function sizeOf(file: NamedFile): number | undefined {
  const stats = statsOf(file);
  return stats?.isFile() ? stats.size : undefined;
}

/** Whether reading it uses it up. */
export function isReadOnce(file: NamedFile): boolean {
  return file.path === STDIN || statsOf(file)?.isFIFO() === true;
}

function statsOf({ location, io }: NamedFile): Stats | undefined {
  try {
    if (location !== STDIN) return fs().statSync(location);
    return isRealStdin(io.stdin) ? fs().fstatSync(0) : undefined;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

export function openSource(file: NamedFile): Source {
  if (file.path === STDIN) return stdinSource(stdinStream(file.io.stdin) as Readable);
  return statsOf(file)?.isFile() ? fileSource(file.location) : pipeSource(file.location);
}

/** Unlike `performance.now`, it loads no module, and fake timers leave it alone. */
const now = (): number => process.uptime() * 1000;

/** When the event loop last had a turn, whichever file was being read. */
let lastTurn = 0;

/** A regular file never makes a reader wait for long, and a round trip to the thread pool costs more than the read. */
function fileSource(path: string): Source {
  const descriptor = fs().openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  return {
    async read() {
      const size = fs().readSync(descriptor, buffer);
      // Timers, signal handlers and queued output still need their turn. Unlike `setImmediate`, a call to the system
      // comes back under a test's fake timers.
      if (now() - lastTurn >= TURN_MS) {
        await new Promise((resolve) => fs().access(path, resolve));
        lastTurn = now();
      }
      return size > 0 ? buffer.subarray(0, size) : undefined;
    },
    close: () => fs().closeSync(descriptor),
  };
}

function pipeSource(path: string): Source {
  const { constants, promises } = fs();
  let blocking: Promise<FileHandle> | undefined;
  /** Opened second, because only a blocking open waits for the pipe's writer. */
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
          // Not a timer, which a test may have faked. The event loop has its turn during each read.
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

/** Stdin flows for one chunk at a time. Paused, it neither keeps the process alive nor is lost to other readers. */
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
    // A paused stream goes on filling its buffer. Node stops that only at the moment of a pause.
    stdin.resume().pause();
  };
  return { read, close };
}
