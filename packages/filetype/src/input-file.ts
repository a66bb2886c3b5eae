// `InputFile`, the value of a `FileType` that reads. The work is done by a `Reader`, which is made on first use.
import type { Readable } from 'node:stream';
import type { FileType } from './file-type.js';
import type { Reader } from './reader.js';

/**
 * A file to read, or stdin. It gives text, or bytes if it is an `InputFile<Buffer>`. The file is opened when it is
 * first used. A failure to read or decode it throws a `CliError` that names the file.
 * @example
 * ```ts
 * const { source } = new ArgumentParser().addPositional('source', { type: InputFile }).parseArgs();
 * console.log(source.read().length);
 * ```
 */
export class InputFile<Data extends string | Buffer = string> {
  /** Lets `type: InputFile` stand for `new FileType('r')`. */
  declare static readonly argSpec: FileType<'r'>;

  readonly #createReader: () => Reader;
  #reader: Reader | undefined;

  /** @internal Files come from a parse, or from `new FileType('r').fromString(path)`. */
  constructor(
    /** The path as the user typed it, with `~` expanded. It is `-` for stdin. */
    readonly path: string,
    createReader: () => Reader,
  ) {
    this.#createReader = createReader;
  }

  /** Opens the file now, so that the next `read()` or `stream()` works even if it is renamed or removed. */
  open(): this {
    this.#getReader().open();
    return this;
  }

  /**
   * Reads the whole content synchronously, up to 511 MiB of text or 2047 MiB of bytes. Each call reads a regular file
   * from its start.
   */
  read(): Data {
    return this.#getReader().read() as Data;
  }

  /**
   * Returns a new stream of the content, which emits strings, or buffers for `InputFile<Buffer>`.
   * @example
   * ```ts
   * const source = new FileType('r').fromString('notes.txt');
   * for await (const text of source.stream()) console.log(text);
   * ```
   */
  stream(): Readable {
    return this.#getReader().stream();
  }

  /** Closes the file and destroys its streams. Stdin stays open. `run()` calls this when the handler has ended. */
  close(): void {
    this.#reader?.close();
  }

  /** Returns the path. */
  toString(): string {
    return this.path;
  }

  /** Closes the file at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Closes the file at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  #getReader(): Reader {
    return (this.#reader ??= this.#createReader());
  }
}
