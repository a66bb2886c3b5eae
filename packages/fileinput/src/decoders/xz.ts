import type { Read } from '../content.js';
import { damaged } from '../formats.js';

/** The library reports the status of XZ Embedded as a number at the end of its message. */
const STATUS = { memory: '3', memoryLimit: '4', options: '6', truncated: '8' };

type Library = typeof import('xz-decompress');

let loading: Promise<Library> | undefined;

/** The library requires `stream/web` as it loads. In an ES module bundle, only a global `require` can answer that. */
async function load(): Promise<Library> {
  const lend = !('require' in globalThis);
  if (lend) Reflect.set(globalThis, 'require', process.getBuiltinModule('node:module').createRequire(process.execPath));
  try {
    return (await import('xz-decompress')).default;
  } finally {
    if (lend) Reflect.deleteProperty(globalThis, 'require');
  }
}

export async function* unxz(read: Read): AsyncGenerator<Uint8Array> {
  const xz = await (loading ??= load());
  let readFailure: unknown;
  const compressed = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const chunk = await read().catch((error: unknown) => Promise.reject((readFailure = error)));
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
  const reader = (new xz.XzReadableStream(compressed) as ReadableStream<Uint8Array>).getReader();
  admitNextStream(xz);
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch (cause) {
    throw readFailure ?? xzError(cause);
  } finally {
    // Frees the decoder's memory. It rejects only with the error that has just been thrown.
    await reader.cancel().catch(() => undefined);
  }
}

/**
 * The library lets one stream run at a time, to bound its memory, and offers no setting for it. A program that
 * compares two files line by line would wait for itself forever. Each stream has a context of its own.
 */
function admitNextStream(xz: Library): void {
  (xz.XzReadableStream as { _contextMutex?: { release(): void } })._contextMutex?.release();
}

function xzError(cause: unknown): Error {
  const status = /error code (\d+)$/.exec(String(cause))?.[1];
  if (status === STATUS.options) {
    return new Error('the xz data uses a filter or a SHA-256 check, which is not supported; decompress it first');
  }
  if (status === STATUS.memory || status === STATUS.memoryLimit) {
    return new Error('the xz data needs too large a dictionary; decompress it first');
  }
  return damaged('xz', status === STATUS.truncated, cause);
}
