import type { Writable } from 'node:stream';
import type { Outcome } from '@spargear/core';
import type { FileType } from './file-type.js';
import type { Writer } from './writer.js';

/** These key the methods that `run()` ends a file with, which are not for programs to call. */
export const PREPARE = Symbol('prepare');
export const FINISH = Symbol('finish');

/**
 * A file to write, or stdout. Nothing is created or emptied before the first `write()` or `open()`.
 * Every method is synchronous, and throws a `CliError` if the file cannot be written.
 */
export class OutputFile {
  /** Lets `type: OutputFile` stand for `new FileType('w')`. */
  declare static readonly argSpec: FileType<'w'>;

  readonly #createWriter: () => Writer;
  #writer: Writer | undefined;
  /** `run()` has ended, so a writer that is made now starts closed. */
  #ended = false;

  /** @internal Files come from a parse, or from `new FileType('w').fromString(path)`. */
  constructor(
    /** As the user typed it, with `~` expanded; `-` for stdout. */
    readonly path: string,
    createWriter: () => Writer,
  ) {
    this.#createWriter = createWriter;
  }

  /** Opens the file now, so that it exists even if nothing is written. */
  open(): this {
    this.#use().open();
    return this;
  }

  /** Writes text in the file's encoding, or bytes as they are. It reaches the file even without `close()`. */
  write(data: string | Uint8Array): void {
    this.#use().write(data);
  }

  /**
   * A new stream into the file. Ending it leaves the file open for more.
   * @example await pipeline(source, out.stream());
   */
  stream(): Writable {
    return streamInto(this.#use());
  }

  /** Ends the writing. Stdout stays open, and an atomic file still waits for the program to succeed. */
  close(): void {
    this.#use().close();
  }

  /** Closes the file and, if it is atomic, replaces the target now, whatever the program does afterwards. */
  commit(): void {
    this.#use().commit();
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

  /** @internal */
  [PREPARE](outcome: Outcome): void {
    this.#ended = true;
    this.#writer?.prepare(outcome);
  }

  /** @internal */
  [FINISH](outcome: Outcome): void {
    this.#ended = true;
    this.#writer?.finish(outcome);
  }

  #use(): Writer {
    if (this.#writer) return this.#writer;
    this.#writer = this.#createWriter();
    if (this.#ended) this.#writer.close();
    return this.#writer;
  }
}

/** Ending it leaves the file open for more. */
function streamInto(writer: Writer): Writable {
  const { Writable } = process.getBuiltinModule('node:stream');
  const stream = new Writable({
    decodeStrings: false,
    write: (chunk: string | Buffer, encoding, done) => done(errorOf(() => writer.write(dataOf(chunk, encoding)))),
    // The copy of an empty file is an empty file.
    final: (done) => done(errorOf(() => writer.open()) ?? errorOf(() => writer.flush())),
  });
  return writer.pipes.follow(stream);
}

/** A string may spell out bytes, as in `stream.write('ff', 'hex')`. */
function dataOf(chunk: string | Buffer, encoding: BufferEncoding): string | Buffer {
  return typeof chunk === 'string' && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk;
}

function errorOf(step: () => void): Error | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
