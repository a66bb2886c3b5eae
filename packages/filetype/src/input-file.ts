import type { Readable } from 'node:stream';
import { FileDecoder, type TextSettings } from './decode.js';
import type { FileType } from './file-type.js';
import { anchored } from './paths.js';
import { cutShort } from './pipes.js';
import { blocking, fileError, fs, STANDARD } from './system.js';
import { textStream } from './text-stream.js';

const CHUNK_BYTES = 65_536;
/** What `read()` takes before it gives up, since a device may have no end. Text is held to V8's longest string. */
const MAX_MEBIBYTES = { text: 511, bytes: 2047 };

/**
 * A file to read, or stdin: text, or bytes for `InputFile<Buffer>`. It is not opened before it is used.
 * A failure to read or decode it is a `CliError`.
 */
export class InputFile<Data extends string | Buffer = string> {
  /** Lets `type: InputFile` stand for `new FileType('r')`. */
  declare static readonly argSpec: FileType<'r'>;

  readonly #location: string;
  readonly #text: TextSettings | undefined;
  readonly #streams = new Set<Readable>();
  /** Opened by `open()`, and waiting for the next `read()` or `stream()`. */
  #descriptor: number | undefined;

  /** @internal Files come from a parse, or from `new FileType('r').fromString(path)`. */
  constructor(
    /** As the user typed it, with `~` expanded; `-` for stdin. */
    readonly path: string,
    text: TextSettings | undefined,
  ) {
    this.#location = path === STANDARD ? path : anchored(path);
    this.#text = text;
  }

  /** Opens the file now, so that the next `read()` or `stream()` works even if it is renamed or removed. */
  open(): this {
    try {
      if (this.path !== STANDARD) this.#descriptor ??= fs().openSync(this.#location, 'r');
      return this;
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  /** The whole content, read synchronously. */
  read(): Data {
    const descriptor = this.open().#takeDescriptor();
    try {
      const decoder = this.#text && new FileDecoder(this.#text);
      if (!decoder) return Buffer.concat(Array.from(chunksOf(descriptor ?? 0, MAX_MEBIBYTES.bytes))) as Data;
      let text = '';
      for (const chunk of chunksOf(descriptor ?? 0, MAX_MEBIBYTES.text)) text += decoder.decode(chunk);
      return (text + decoder.decode()) as Data;
    } catch (cause) {
      throw fileError('read', this.path, cause);
    } finally {
      if (descriptor !== undefined) fs().closeSync(descriptor);
    }
  }

  /**
   * A new stream of the content, in strings or buffers.
   * @example await pipeline(infile.stream(), createGzip(), outfile.stream());
   */
  stream(): Readable {
    const { PassThrough } = process.getBuiltinModule('node:stream');
    const stream = this.#text ? textStream(new FileDecoder(this.#text), this.path) : new PassThrough();
    const isStdin = this.path === STANDARD;
    // Node would present it as an empty stream.
    if (isStdin && fs().fstatSync(0).isDirectory()) throw fileError('read', this.path, new Error('is a directory'));
    const source = isStdin ? process.stdin : fs().createReadStream(this.#location, { fd: this.#takeDescriptor() });
    const fail = (cause: Error): void => void stream.destroy(fileError('read', this.path, cause));
    this.#streams.add(stream);
    stream.once('close', () => {
      this.#streams.delete(stream);
      // Stdin stays for the next reader. It stops keeping the process alive at the moment when it goes from
      // flowing to paused.
      if (isStdin) source.off('error', fail).unpipe(stream).resume().pause();
      else source.destroy();
    });
    return source.on('error', fail).pipe(stream);
  }

  /** Stops any stream and lets go of the file. Stdin stays open. */
  close(): void {
    for (const stream of this.#streams) cutShort(stream);
    const descriptor = this.#takeDescriptor();
    if (descriptor !== undefined) fs().closeSync(descriptor);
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

  #takeDescriptor(): number | undefined {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    return descriptor;
  }
}

function* chunksOf(descriptor: number, maxMebibytes: number): Iterable<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let total = 0;
  for (let size; (size = blocking(() => fs().readSync(descriptor, buffer))) > 0;) {
    total += size;
    if (total > maxMebibytes * 2 ** 20) throw new Error(`more than ${maxMebibytes} MiB is too much to read at once`);
    yield Buffer.from(buffer.subarray(0, size));
  }
}
