import { CliError, systemReason } from '@spargear/core';
import { nameOf } from './names.js';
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
