// The standard streams of one call.
import { Readable, Writable } from 'node:stream';

/** `isBuffered` if it holds all its data from the start. */
export type Stdin = Readable & { readonly isBuffered: boolean };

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

/** Keeps what is written, as bytes, since a character may be split between two writes. */
export class Capture extends Writable {
  readonly #chunks: Buffer[] = [];
  #sealed = false;
  #onFailed: ((error: Error) => void) | undefined;

  get text(): string {
    return Buffer.concat(this.#chunks).toString();
  }

  override _write(chunk: Buffer, _: BufferEncoding, done: () => void): void {
    // A copy, since the writer may use its buffer again.
    if (!this.#sealed) this.#chunks.push(Buffer.from(chunk));
    done();
  }

  onFailed(listener: (error: Error) => void): void {
    this.#onFailed = listener;
  }

  /** Drops all later output. */
  seal(): void {
    this.#sealed = true;
  }

  /** A `run()` that hears of this stops waiting for its handler, and closes its files. */
  fail(reason: Error): void {
    this.#onFailed?.(reason);
  }
}
