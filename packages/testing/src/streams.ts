// The standard input, output and error of one call.
import { Readable, Writable } from 'node:stream';
import { realTimers } from './timers.js';

/** `isBuffered` is true if the stream holds all its data from the start, so that it can be read synchronously. */
export type Stdin = Readable & { readonly isBuffered: boolean };

/** Makes a call's stdin from the `stdin` option of `invoke`. */
export function inputFrom(source: string | Uint8Array | AsyncIterable<string | Uint8Array>): Stdin {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) {
    const stream = new Readable();
    stream.push(source);
    stream.push(null);
    return Object.assign(stream, { isBuffered: true });
  }
  if (!source?.[Symbol.asyncIterator]) throw new TypeError('invoke: stdin must be text, bytes or a stream');
  return Object.assign(Readable.from(source, { objectMode: false }), { isBuffered: false });
}

/** A call's stdout or stderr. It keeps what is written as bytes, since a character may be split between two writes. */
export class Capture extends Writable {
  readonly #chunks: Buffer[] = [];
  #sealed = false;
  #onFailed: ((error: Error) => void) | undefined;

  constructor() {
    super();
    // Each `pipeline()` leaves listeners behind, and Node's warning about them would end up in the program's stderr.
    this.setMaxListeners(0);
  }

  /** All the output so far, as UTF-8. */
  get text(): string {
    return Buffer.concat(this.#chunks).toString();
  }

  override _write(chunk: Buffer, _: BufferEncoding, done: () => void): void {
    // Copied, since the writer may use its buffer again.
    if (!this.#sealed) this.#chunks.push(Buffer.from(chunk));
    done();
  }

  /** Emits the events that `pipeline()` waits for, but stays open for more output, as Node's own stdout does. */
  override end(...args: unknown[]): this {
    const done = typeof args.at(-1) === 'function' ? (args.pop() as () => void) : undefined;
    if (args[0] !== undefined && args[0] !== null) Reflect.apply(this.write, this, args);
    while (this.writableCorked > 0) this.uncork();
    realTimers.setImmediate(() => {
      done?.();
      this.emit('finish');
      this.emit('close');
    });
    return this;
  }

  /** Stays open too. A failing `pipeline()` calls this, and the program may then print the error. */
  override destroy(): this {
    realTimers.setImmediate(() => this.emit('close'));
    return this;
  }

  /** Part of the core's `Output`: `run()` registers here to learn that the stream has failed. */
  onFailed(listener: (error: Error) => void): void {
    this.#onFailed = listener;
  }

  /** Drops all later output. */
  seal(): void {
    this.#sealed = true;
  }

  /** Reports a failure to `run()`, which then stops waiting for its handler and closes its files. */
  fail(reason: Error): void {
    this.#onFailed?.(reason);
  }
}
