import type { Readable } from 'node:stream';
import type { FileType } from './file-type.js';
import type { Reader } from './reader.js';

/**
 * A file to read, or stdin: text, or bytes for `InputFile<Buffer>`. It is not opened before it is used.
 * A failure to read or decode it is a `CliError`.
 */
export class InputFile<Data extends string | Buffer = string> {
  /** Lets `type: InputFile` stand for `new FileType('r')`. */
  declare static readonly argSpec: FileType<'r'>;

  readonly #createReader: () => Reader;
  #reader: Reader | undefined;

  /** @internal Files come from a parse, or from `new FileType('r').fromString(path)`. */
  constructor(
    /** As the user typed it, with `~` expanded; `-` for stdin. */
    readonly path: string,
    createReader: () => Reader,
  ) {
    this.#createReader = createReader;
  }

  /** Opens the file now, so that the next `read()` or `stream()` works even if it is renamed or removed. */
  open(): this {
    this.#use().open();
    return this;
  }

  /** The whole content, read synchronously. */
  read(): Data {
    return this.#use().read() as Data;
  }

  /**
   * A new stream of the content, in strings or buffers.
   * @example await pipeline(infile.stream(), createGzip(), outfile.stream());
   */
  stream(): Readable {
    return this.#use().stream();
  }

  /** Stops any stream and lets go of the file. Stdin stays open. */
  close(): void {
    this.#reader?.close();
  }

  toString(): string {
    return this.path;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  #use(): Reader {
    return (this.#reader ??= this.#createReader());
  }
}
