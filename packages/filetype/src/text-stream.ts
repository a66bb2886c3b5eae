import type { Transform, TransformCallback } from 'node:stream';
import type { FileDecoder } from './decode.js';
import { fileError } from './system.js';

/** Turns the bytes of the file at `path` into text. Bad bytes are an error only once all before them has been read. */
export function textStream(decoder: FileDecoder, path: string): Transform {
  class TextStream extends process.getBuiltinModule('node:stream').Transform {
    /** Held back, because a stream that fails drops what is in its buffer. */
    #error: Error | undefined;

    override _transform(bytes: Buffer | undefined, _: unknown, done: TransformCallback): void {
      let text: string;
      try {
        text = decoder.decode(bytes);
      } catch (cause) {
        this.push(decoder.rescue());
        this.#error = fileError('read', path, cause);
        if (this.readableLength === 0) this.destroy(this.#error);
        return;
      }
      done(null, text);
    }

    override _flush(done: TransformCallback): void {
      this._transform(undefined, undefined, done);
    }

    override read(size?: number): unknown {
      const text: unknown = super.read(size && this.#error ? Math.min(size, this.readableLength) : size);
      if (this.#error && this.readableLength === 0) this.destroy(this.#error);
      return text;
    }
  }
  return new TextStream({ encoding: 'utf8' });
}
