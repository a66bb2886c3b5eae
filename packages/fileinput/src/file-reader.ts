import { CliError, systemReason } from '@spargear/core';
import { compressionOf, isUndecided, unsupported } from './decompress/formats.js';
import { unpackStream } from './decompress/stream.js';
import { nameOf } from './errors.js';
import type { NamedFile } from './paths.js';
import { openSource, type Read, type Source } from './source.js';

/** Makes a file's stored bytes into lines or chunks, in arrays that are never empty. */
export type Cut<Item> = (file: NamedFile, read: Read) => AsyncIterable<Item[]>;

export function readError({ path }: NamedFile, cause: unknown): CliError {
  return new CliError(`cannot read ${nameOf(path)}: ${systemReason(cause)}`, { cause });
}

/** One file, from opening to closing. */
export class FileReader<Item> {
  /** As stored, before any decompression. */
  bytesRead = 0;
  closed = false;
  #source: Source | undefined;
  readonly #batches: AsyncGenerator<Item[], undefined>;

  constructor(
    readonly file: NamedFile,
    cut: Cut<Item>,
  ) {
    this.#batches = this.#read(cut);
  }

  /** The next items, at least one, or `undefined` at the end. */
  async next(): Promise<Item[] | undefined> {
    try {
      const { value } = await this.#batches.next();
      return this.closed ? undefined : value;
    } catch (cause) {
      // Being closed in the middle of a read looks like truncation.
      if (this.closed) return undefined;
      throw readError(this.file, cause);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    // The source goes first, to release a read that is waiting for stdin.
    await Promise.all([this.#source?.close(), this.#batches.return(undefined)]);
  }

  async *#read(cut: Cut<Item>): AsyncGenerator<Item[], undefined> {
    const source = (this.#source = openSource(this.file));
    const read: Read = async (how) => {
      const chunk = this.closed ? undefined : await source.read(how);
      this.bytesRead += chunk?.length ?? 0;
      return chunk;
    };
    yield* cut(this.file, read);
  }
}

/** A file's bytes, decompressed if need be. */
export async function* contentOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Uint8Array> {
  // A terminal that is asked again after its end would wait for a second Ctrl-D.
  let ended = false;
  const readOn: Read = async (options) => {
    const chunk = ended ? undefined : await read(options);
    ended = chunk === undefined;
    return chunk;
  };
  // No more is looked at than must be, so that a short line on a pipe is not held up.
  let head = new Uint8Array();
  for (let chunk; isUndecided(head) && (chunk = await readOn());) head = Buffer.concat([head, chunk]);

  const compression = compressionOf(decompress ? file.path : '', head);
  if (compression === undefined)
    for (let chunk: Uint8Array | undefined = head; chunk; chunk = await readOn()) yield chunk;
  else if (decompress) yield* unpackStream(compression, file, head, readOn);
  else throw unsupported(compression);
}

/** The content, in buffers that the program may keep. To a reader of bytes, a compressed file is as good as another. */
export async function* chunksOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Buffer[]> {
  if (!decompress) for (let chunk; (chunk = await read());) yield [Buffer.from(chunk)];
  else for await (const chunk of contentOf(file, read, true)) if (chunk.length > 0) yield [Buffer.from(chunk)];
}
