// Reads one file from opening to closing, as lines or as chunks of bytes, and decompresses it on the way.
import { compressionOf, needsMoreBytes, unsupportedError } from './decompress/formats.js';
import { decompressStream } from './decompress/stream.js';
import { readError } from './errors.js';
import type { NamedFile } from './paths.js';
import { openSource, type Read, type Source } from './source.js';

/** Turns a file's raw bytes into items, which are lines or chunks. It yields them in arrays that are never empty. */
export type ItemReader<Item> = (file: NamedFile, read: Read) => AsyncIterable<Item[]>;

/** Reads the items of one file. The file is opened by the first `next()`. */
export class FileReader<Item> {
  /** How many raw bytes have been read, before any decompression. */
  bytesRead = 0;
  closed = false;
  #source: Source | undefined;
  readonly #batches: AsyncGenerator<Item[], undefined>;

  constructor(
    readonly file: NamedFile,
    readItems: ItemReader<Item>,
  ) {
    this.#batches = this.#read(readItems);
  }

  /** The next items, at least one, or `undefined` at the end of the file or after `close()`. */
  async next(): Promise<Item[] | undefined> {
    try {
      const { value } = await this.#batches.next();
      return this.closed ? undefined : value;
    } catch (cause) {
      // To a decompressor, a close in the middle of a read looks like a truncated file. That is no error.
      if (this.closed) return undefined;
      throw readError(this.file, cause);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    // Close the source first: that ends a read which is waiting for stdin, and which the generator is stuck in.
    await Promise.all([this.#source?.close(), this.#batches.return(undefined)]);
  }

  async *#read(readItems: ItemReader<Item>): AsyncGenerator<Item[], undefined> {
    const source = (this.#source = openSource(this.file));
    const read: Read = async (how) => {
      const chunk = this.closed ? undefined : await source.read(how);
      this.bytesRead += chunk?.length ?? 0;
      return chunk;
    };
    yield* readItems(this.file, read);
  }
}

/** Yields a text file's bytes. A compressed file is decompressed, or is an error if `decompress` is false. */
export async function* contentOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Uint8Array> {
  // Never read again after the end: a terminal would wait for a second Ctrl-D.
  let ended = false;
  const readUntilEnd: Read = async (options) => {
    const chunk = ended ? undefined : await read(options);
    ended = chunk === undefined;
    return chunk;
  };
  // Read only as much as is needed to tell the format, so that a short line on a pipe is not delayed.
  let head = new Uint8Array();
  for (let chunk; needsMoreBytes(head) && (chunk = await readUntilEnd());) head = Buffer.concat([head, chunk]);

  const compression = compressionOf(decompress ? file.path : '', head);
  if (compression === undefined)
    for (let chunk: Uint8Array | undefined = head; chunk; chunk = await readUntilEnd()) yield chunk;
  else if (decompress) yield* decompressStream(compression, file, head, readUntilEnd);
  else throw unsupportedError(compression);
}

/**
 * Yields a file's bytes in buffers that the program may keep. Without `decompress`, a compressed file is passed as it
 * is.
 */
export async function* chunksOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Buffer[]> {
  if (!decompress) for (let chunk; (chunk = await read());) yield [Buffer.from(chunk)];
  else for await (const chunk of contentOf(file, read, true)) if (chunk.length > 0) yield [Buffer.from(chunk)];
}
