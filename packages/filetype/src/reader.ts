// The life of one input: opened late, and read whole or as streams.
import type { Readable } from 'node:stream';
import { FileDecoder, type TextSettings } from './decode.js';
import { cutShort } from './pipes.js';
import { STANDARD, type Target } from './standard.js';
import { blocking, fileError, fs } from './system.js';
import { textStream } from './text-stream.js';

const CHUNK_BYTES = 65_536;
/** What `read()` takes before it gives up, since a device may have no end. Text is held to V8's longest string. */
const MAX_MEBIBYTES = { text: 511, bytes: 2047 };

/** Without `text`, it reads bytes. */
export function createReader(target: Target, text: TextSettings | undefined): Reader {
  return new Reader(target, text);
}

export class Reader {
  readonly path: string;
  readonly #location: string;
  readonly #text: TextSettings | undefined;
  readonly #streams = new Set<Readable>();
  /** Opened by `open()`, and waiting for the next `read()` or `stream()`. */
  #descriptor: number | undefined;

  constructor({ path, location }: Target, text: TextSettings | undefined) {
    this.path = path;
    this.#location = location;
    this.#text = text;
  }

  open(): void {
    try {
      if (this.path !== STANDARD) this.#descriptor ??= fs().openSync(this.#location, 'r');
    } catch (cause) {
      throw fileError('read', this.path, cause);
    }
  }

  read(): string | Buffer {
    this.open();
    const descriptor = this.#takeDescriptor();
    try {
      const decoder = this.#text && new FileDecoder(this.#text);
      if (!decoder) return Buffer.concat(Array.from(chunksOf(descriptor ?? 0, MAX_MEBIBYTES.bytes)));
      let text = '';
      for (const chunk of chunksOf(descriptor ?? 0, MAX_MEBIBYTES.text)) text += decoder.decode(chunk);
      return text + decoder.decode();
    } catch (cause) {
      throw fileError('read', this.path, cause);
    } finally {
      if (descriptor !== undefined) fs().closeSync(descriptor);
    }
  }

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

  close(): void {
    for (const stream of this.#streams) cutShort(stream);
    const descriptor = this.#takeDescriptor();
    if (descriptor !== undefined) fs().closeSync(descriptor);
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
