// The standard streams of one call.
import { Readable, Writable } from 'node:stream';

export function inputFrom(source: string | Uint8Array | AsyncIterable<string | Uint8Array>): Readable {
  const isWhole = typeof source === 'string' || ArrayBuffer.isView(source);
  if (!isWhole && !source?.[Symbol.asyncIterator]) throw new TypeError('invoke: stdin must be text, bytes or a stream');
  return Readable.from(isWhole ? [source] : source, { objectMode: false });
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

  /** Drops all later output. A `run()` that hears of this stops waiting for its handler, and closes its files. */
  seal(reason: Error): void {
    this.#sealed = true;
    this.#onFailed?.(reason);
  }
}
