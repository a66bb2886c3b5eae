// Turns the bytes of an input file into text, whole or as a stream.
import type { Transform, TransformCallback } from 'node:stream';
import { createDecoder, type Decoder } from '@spargear/core';
import { fileError } from './system.js';

/** The options of a `FileType` that concern text. `FileTypeOptions` describes each. */
export interface TextSettings {
  readonly encoding?: string;
  readonly errors?: 'strict' | 'replace';
  readonly keepEnds?: boolean;
}

/** Decodes one file chunk by chunk with the core's decoder, and turns every CRLF and CR into LF unless `keepEnds`. */
export class FileDecoder {
  readonly #decoder: Decoder;
  readonly #keepEnds: boolean;
  #afterCarriageReturn = false;

  constructor({ encoding, errors, keepEnds = false }: TextSettings) {
    this.#decoder = createDecoder(encoding, { errors });
    this.#keepEnds = keepEnds;
  }

  /** Decodes the next chunk. Call it with no chunk at the end of the file, to get any text that was held back. */
  decode(bytes?: Uint8Array): string {
    return this.#withLineFeeds(bytes ? this.#decoder.write(bytes) : this.#decoder.end());
  }

  /** After `decode` has thrown, returns the text that it had decoded before it met the invalid bytes. */
  textBeforeError(): string {
    return this.#withLineFeeds(this.#decoder.failure?.textBefore ?? '');
  }

  #withLineFeeds(text: string): string {
    if (this.#keepEnds || text === '') return text;
    const rest = this.#afterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCarriageReturn = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }
}

/** A stream that decodes the file at `path`. On invalid bytes it emits all the text before them, and then fails. */
export function textStream(decoder: FileDecoder, path: string): Transform {
  class TextStream extends process.getBuiltinModule('node:stream').Transform {
    /** The decoding error. It waits until the buffer has been read, because a destroyed stream drops its buffer. */
    #error: Error | undefined;

    override _transform(bytes: Buffer | undefined, _: unknown, done: TransformCallback): void {
      let text: string;
      try {
        text = decoder.decode(bytes);
      } catch (cause) {
        this.push(decoder.textBeforeError());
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
