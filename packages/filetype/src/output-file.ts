// `OutputFile`, the value of a `FileType` that writes. The work is done by a `Writer`, which is made on first use.
import type { Writable } from 'node:stream';
import type { Outcome } from '@spargear/core';
import type { FileType } from './file-type.js';
import type { Writer } from './writer.js';

/** The key of the method that `FileType.beforeClose` calls. It is a symbol so that programs do not call it. */
export const PREPARE = Symbol('prepare');
/** The key of the method that `FileType.close` calls. */
export const FINISH = Symbol('finish');

/**
 * A file to write, or stdout. The file is not created or emptied before the first `write()` or `open()`. Every method
 * is synchronous, and throws a `CliError` if the file cannot be written.
 * @example
 * ```ts
 * const { out } = new ArgumentParser().addPositional('out', { type: OutputFile }).parseArgs();
 * out.write('done\n');
 * ```
 */
export class OutputFile {
  /** Lets `type: OutputFile` stand for `new FileType('w')`. */
  declare static readonly argSpec: FileType<'w'>;

  readonly #createWriter: () => Writer;
  #writer: Writer | undefined;
  /** Whether `run()` has ended. A writer that is made after that starts closed. */
  #ended = false;

  /** @internal Files come from a parse, or from `new FileType('w').fromString(path)`. */
  constructor(
    /** The path as the user typed it, with `~` expanded. It is `-` for stdout. */
    readonly path: string,
    createWriter: () => Writer,
  ) {
    this.#createWriter = createWriter;
  }

  /** Opens the file now, so that it exists even if nothing is written. */
  open(): this {
    this.#getWriter().open();
    return this;
  }

  /** Writes text in the file's encoding, or bytes as they are. The data reaches the file even without `close()`. */
  write(data: string | Uint8Array): void {
    this.#getWriter().write(data);
  }

  /**
   * Returns a new stream that writes to the file. Ending the stream leaves the file open for more writes.
   * @example
   * ```ts
   * const { pipeline } = await import('node:stream/promises');
   * await pipeline(process.stdin, new FileType('w').fromString('copy.txt').stream());
   * ```
   */
  stream(): Writable {
    return streamInto(this.#getWriter());
  }

  /**
   * Closes the file, which is optional. Stdout stays open, and an atomic file still waits for the program to succeed.
   */
  close(): void {
    this.#getWriter().close();
  }

  /** Closes the file and, if it is atomic, replaces the target now, whatever the program does afterwards. */
  commit(): void {
    this.#getWriter().commit();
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

  /** @internal Flushes the file and stages an atomic one. */
  [PREPARE](outcome: Outcome): void {
    this.#ended = true;
    this.#writer?.prepare(outcome);
  }

  /** @internal Closes the file, and replaces an atomic target if the run has succeeded. */
  [FINISH](outcome: Outcome): void {
    this.#ended = true;
    this.#writer?.finish(outcome);
  }

  #getWriter(): Writer {
    if (this.#writer) return this.#writer;
    this.#writer = this.#createWriter();
    if (this.#ended) this.#writer.close();
    return this.#writer;
  }
}

/** A `Writable` that passes each chunk to the writer. Ending it flushes the writer, but does not close it. */
function streamInto(writer: Writer): Writable {
  const { Writable } = process.getBuiltinModule('node:stream');
  const stream = new Writable({
    decodeStrings: false,
    write: (chunk: string | Buffer, encoding, done) => done(errorOf(() => writer.write(dataOf(chunk, encoding)))),
    // Opens the file even if nothing was written, so that copying an empty file makes an empty file.
    final: (done) => done(errorOf(() => writer.open()) ?? errorOf(() => writer.flush())),
  });
  return writer.pipes.follow(stream);
}

/** Converts a string that stands for bytes, as in `stream.write('ff', 'hex')`. Ordinary text stays a string. */
function dataOf(chunk: string | Buffer, encoding: BufferEncoding): string | Buffer {
  return typeof chunk === 'string' && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk;
}

/** Runs `step`, and returns the error that it throws, if any. */
function errorOf(step: () => void): Error | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
