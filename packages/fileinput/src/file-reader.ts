import { CliError, createDecoder, quote, systemReason } from '@spargear/core';
import { contentOf } from './content.js';
import { LineSplitter } from './lines.js';
import { type FileInputOptions, MEBIBYTE } from './options.js';
import { openSource, type Source, STDIN } from './source.js';

const DEFAULT_MAX_LINE_BYTES = 64 * MEBIBYTE;

/** A file as the user named it, and where that led at the time, in case the program changes directory. */
export interface NamedFile {
  readonly path: string;
  readonly location: string;
}

export function readError({ path }: NamedFile, cause: unknown): CliError {
  const name = path === STDIN ? 'standard input' : quote(path);
  return new CliError(`cannot read ${name}: ${systemReason(cause)}`, { cause });
}

/** One file, from bytes to lines. */
export class FileReader {
  /** As stored, before any decompression. */
  bytesRead = 0;
  closed = false;
  #source: Source | undefined;
  readonly #batches: AsyncGenerator<string[], undefined>;

  constructor(
    readonly file: NamedFile,
    options: FileInputOptions,
  ) {
    this.#batches = this.#read(options);
  }

  /** The next lines, at least one, or `undefined` at the end. */
  async next(): Promise<string[] | undefined> {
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

  async *#read(options: FileInputOptions): AsyncGenerator<string[], undefined> {
    const { decompress = false, encoding, keepEnds = false, maxLineBytes = DEFAULT_MAX_LINE_BYTES } = options;
    const source = (this.#source = openSource(this.file.location));
    const read: Source['read'] = async () => {
      const chunk = this.closed ? undefined : await source.read();
      this.bytesRead += chunk?.length ?? 0;
      return chunk;
    };
    const decoder = createDecoder(encoding);
    const splitter = new LineSplitter(keepEnds, maxLineBytes);
    const decode = (chunk?: Uint8Array): string => {
      try {
        return chunk ? decoder.write(chunk) : decoder.end();
      } catch (cause) {
        const where = splitter.count > 0 ? `, somewhere after line ${splitter.count}` : '';
        throw new Error(`${systemReason(cause)}${where}`, { cause });
      }
    };
    for await (const chunk of contentOf(this.file.path, read, decompress)) yield* splitter.write(decode(chunk));
    yield* splitter.write(decode(), true);
  }
}
