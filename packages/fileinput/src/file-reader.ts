import { CliError, createDecoder, type Decoder, systemReason } from '@spargear/core';
import { contentOf } from './content.js';
import { LineSplitter } from './lines.js';
import { MEBIBYTE } from './limits.js';
import { nameOf } from './names.js';
import type { FileInputOptions } from './options.js';
import type { NamedFile } from './paths.js';
import { openSource, type Read, type Source } from './source.js';

const DEFAULT_MAX_LINE_BYTES = 64 * MEBIBYTE;

export function readError({ path }: NamedFile, cause: unknown): CliError {
  return new CliError(`cannot read ${nameOf(path)}: ${systemReason(cause)}`, { cause });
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
    const { decompress = false, errors, delimiter, keepEnds = false, maxLineBytes = DEFAULT_MAX_LINE_BYTES } = options;
    const source = (this.#source = openSource(this.file));
    const read: Read = async (how) => {
      const chunk = this.closed ? undefined : await source.read(how);
      this.bytesRead += chunk?.length ?? 0;
      return chunk;
    };
    const decoder = createDecoder(encodingFor(options), { errors, countLines: false });
    const splitter = new LineSplitter(keepEnds, maxLineBytes, delimiter);
    for await (const chunk of contentOf(this.file, read, decompress)) yield* linesOf(chunk, decoder, splitter);
    yield* linesOf(undefined, decoder, splitter);
  }
}

/** Short records between NULs, or other controls, would be taken for UTF-16 unless the encoding is stated. */
function encodingFor({ encoding, delimiter = '' }: FileInputOptions): string | undefined {
  return encoding ?? (/[\0-\x08\x0e-\x1f]/.test(delimiter) ? 'utf-8' : undefined);
}

/** The lines that a chunk, or the end of the file, completes. Bad bytes throw, after the lines before them. */
function* linesOf(chunk: Uint8Array | undefined, decoder: Decoder, splitter: LineSplitter): Iterable<string[]> {
  let text: string;
  try {
    text = chunk ? decoder.write(chunk) : decoder.end();
  } catch (error) {
    if (!decoder.failure) throw error;
    // With something in the place of the bad bytes, a CR just before them is known to end its line.
    yield* splitter.write(`${decoder.failure.textBefore}\ufffd`);
    throw decoder.failure.onLine(splitter.count + 1);
  }
  yield* splitter.write(text, !chunk);
}
