// What all the decompressors share: their generator type, their input, and the backend that does their I/O.
import type { MessageValues } from '@spargear/core';
import type { Read } from '../source.js';
import type { Tool } from './tool.js';
import type { XzEngine } from './xz-engine.js';

/**
 * A running decompressor. It yields chunks of output, and a promise whenever it has to wait. It never has to wait if
 * the whole file is in memory, so the same code serves `fileInput`, which streams, and `dataFile`, which is
 * synchronous.
 */
export type Decompression<Result = void> = Generator<Uint8Array | Promise<unknown>, Result, void>;

/** The compressed bytes that no decompressor has used yet. Without a `read` function, `bytes` is the whole file. */
export class CompressedInput {
  /** The bytes that have been read from the file and not taken yet. */
  bytes: Uint8Array;
  #read: Read | undefined;

  constructor(bytes: Uint8Array, read?: Read) {
    this.bytes = bytes;
    this.#read = read;
  }

  /** Reads until `bytes` holds at least `count` bytes. Returns false if the file ends first. */
  *has(count: number): Decompression<boolean> {
    if (this.bytes.length < count && this.#read) yield this.#fill(count);
    return this.bytes.length >= count;
  }

  /** Removes and returns the first `count` bytes. They stay valid only until the next read. */
  take(count = this.bytes.length): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(count);
    return taken;
  }

  /** Returns bytes that were taken to the front of the input. */
  putBack(bytes: Uint8Array): void {
    this.bytes = Buffer.concat([bytes, this.bytes]);
  }

  /** Takes the next chunk, with a read that does not delay closing the file if nobody needs the chunk any more. */
  async takeAhead(): Promise<Uint8Array | undefined> {
    return this.bytes.length > 0 ? this.take() : this.#read?.({ ahead: true });
  }

  async #fill(count: number): Promise<void> {
    const pieces: Uint8Array[] = [];
    let last = this.bytes;
    for (let size = last.length; size < count && this.#read; size += last.length) {
      // Copy the chunk, since the next read may overwrite it.
      if (last.length > 0) pieces.push(Buffer.from(last));
      last = (await this.#read()) ?? new Uint8Array();
      if (last.length === 0) this.#read = undefined;
    }
    this.bytes = pieces.length > 0 ? Buffer.concat([...pieces, last]) : last;
  }
}

/** The steps that differ between streaming (stream.ts) and synchronous decompression (sync.ts). */
export interface Backend {
  /** Decompresses one brotli stream, or the deflated body of a gzip member, and leaves what follows in `input`. */
  inflate(format: 'gzip' | 'brotli', input: CompressedInput): Decompression;
  /** Loads the built-in xz decoder. Returns `undefined` if it cannot start in this process. */
  loadXz(): Decompression<XzEngine | undefined>;
  /** Pipes all the rest of `input` through an external program. */
  run(tool: Tool, input: CompressedInput): Decompression;
  /** Prints a warning, in which `{file}` stands for the file's name. */
  warn(text: string, values: MessageValues): void;
}
