// Reads one input file or stdin, whole or as streams. The file is opened on first use.
import type { Readable } from 'node:stream';
import { LongText, readChunksSync, stdinStream, type WholeIo } from '@spargear/core';
import { FileDecoder, type TextSettings, textStream } from './decode.js';
import { abortStream } from './pipes.js';
import type { Target } from './standard.js';
import { fileError, fs, sizeOf } from './system.js';

/** The most that `read()` accepts, since a device may never end. The limit for text is V8's longest string. */
const MAX_MEBIBYTES = { text: 511, bytes: 2047 };

/** Makes a reader of text, or of bytes if `text` is undefined. */
export function createReader(target: Target, text: TextSettings | undefined): Reader {
  return new Reader(target, text);
}

/** The implementation of `InputFile`, whose methods have the same names. */
export class Reader {
  readonly path: string;
  readonly #location: string;
  /** Set if the path is `-`. */
  readonly #io: WholeIo | undefined;
  readonly #text: TextSettings | undefined;
  readonly #streams = new Set<Readable>();
  /** The descriptor that `open()` got. The next `read()` or `stream()` takes it over. */
  #descriptor: number | undefined;

  constructor({ path, location, io }: Target, text: TextSettings | undefined) {
    this.path = path;
    this.#location = location;
    this.#io = io;
    this.#text = text;
  }

  open(): void {
    try {
      if (!this.#io) this.#descriptor ??= fs().openSync(this.#location, 'r');
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  read(): string | Buffer {
    this.open();
    const descriptor = this.#takeDescriptor();
    try {
      const decoder = this.#text && new FileDecoder(this.#text);
      if (!decoder) return Buffer.concat(Array.from(this.#chunks(descriptor, MAX_MEBIBYTES.bytes)));
      const text = new LongText();
      for (const chunk of this.#chunks(descriptor, MAX_MEBIBYTES.text)) text.add(decoder.decode(chunk));
      return text.take(decoder.decode());
    } catch (cause) {
      throw fileError('read', this.path, cause);
    } finally {
      if (descriptor !== undefined) fs().closeSync(descriptor);
    }
  }

  stream(): Readable {
    const { PassThrough } = process.getBuiltinModule('node:stream');
    const stream = this.#text ? textStream(new FileDecoder(this.#text), this.path) : new PassThrough();
    const source = this.#openStream();
    const fail = (cause: Error): void => void stream.destroy(fileError('read', this.path, cause));
    this.#streams.add(stream);
    stream.once('close', () => {
      this.#streams.delete(stream);
      // Stdin stays open for the next reader. It is resumed and then paused because only the change from flowing to
      // paused stops it from keeping the process alive.
      if (this.#io) source.off('error', fail).unpipe(stream).resume().pause();
      else source.destroy();
    });
    return source.on('error', fail).pipe(stream);
  }

  close(): void {
    for (const stream of this.#streams) abortStream(stream);
    const descriptor = this.#takeDescriptor();
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }

  *#chunks(descriptor: number | undefined, maxMebibytes: number): Iterable<Uint8Array> {
    const limit = maxMebibytes * 2 ** 20;
    const tooLarge = (): Error => new Error(`more than ${maxMebibytes} MiB is too much to read at once`);
    if (descriptor !== undefined && sizeOf(descriptor) > limit) throw tooLarge();
    const chunks = readChunksSync(descriptor ?? this.#io!.stdin, limit);
    if (!chunks) {
      throw new Error(
        'read() cannot wait for io.stdin; use stream(), or give a Readable that holds its data and has ended',
      );
    }
    let total = 0;
    for (const chunk of chunks) {
      total += chunk.length;
      if (total > limit) throw tooLarge();
      yield chunk;
    }
  }

  #openStream(): Readable {
    if (!this.#io) return fs().createReadStream(this.#location, { fd: this.#takeDescriptor() });
    try {
      const stdin = stdinStream(this.#io.stdin) as Readable;
      if (stdin.errored) throw stdin.errored;
      return stdin;
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  #takeDescriptor(): number | undefined {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    return descriptor;
  }
}
