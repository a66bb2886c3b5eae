import type { Read } from '../source.js';
import type { Tool } from './tool.js';
import type { XzEngine } from './xz-engine.js';

/**
 * A decoder at work. It yields its output, and a promise wherever it has to wait. With the whole file at hand it never
 * has to, so the same decoders serve `fileInput`, which streams, and `dataFile`, which is synchronous.
 */
export type Unpacking<Result = void> = Generator<Uint8Array | Promise<unknown>, Result, void>;

/** The compressed bytes that no decoder has used yet. */
export class Input {
  /** Those that have been read. */
  bytes: Uint8Array;
  #read: Read | undefined;

  constructor(bytes: Uint8Array, read?: Read) {
    this.bytes = bytes;
    this.#read = read;
  }

  /** Reads until `bytes` holds so many, and says whether the file had them. */
  *has(count: number): Unpacking<boolean> {
    if (this.bytes.length < count && this.#read) yield this.#fill(count);
    return this.bytes.length >= count;
  }

  /** They are good until more is read. */
  take(count = this.bytes.length): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(count);
    return taken;
  }

  putBack(bytes: Uint8Array): void {
    this.bytes = Buffer.concat([bytes, this.bytes]);
  }

  /** The next bytes, for a reader that may lose interest before they come. */
  async takeAhead(): Promise<Uint8Array | undefined> {
    return this.bytes.length > 0 ? this.take() : this.#read?.({ ahead: true });
  }

  async #fill(count: number): Promise<void> {
    const pieces: Uint8Array[] = [];
    let last = this.bytes;
    for (let size = last.length; size < count && this.#read; size += last.length) {
      // A copy, since the next read may overwrite it.
      if (last.length > 0) pieces.push(Buffer.from(last));
      last = (await this.#read()) ?? new Uint8Array();
      if (last.length === 0) this.#read = undefined;
    }
    this.bytes = pieces.length > 0 ? Buffer.concat([...pieces, last]) : last;
  }
}

/** The work that is done in one way for a stream, and in another for a file that is read synchronously. */
export interface Engines {
  /** Decodes one brotli stream, or the deflated body of a gzip member, and leaves what follows in `input`. */
  inflate(format: 'gzip' | 'brotli', input: Input): Unpacking;
  /** `undefined` if it cannot start here. */
  loadXz(): Unpacking<XzEngine | undefined>;
  /** Gives all the rest of `input` to one of the system's programs. */
  run(tool: Tool, input: Input): Unpacking;
  warn(message: string): void;
}
