import type { Transform, TransformCallback } from 'node:stream';
import { createDecoder, type Decoder } from '@spargear/core';
import { fileError } from './system.js';

export interface TextSettings {
  readonly encoding?: string;
  readonly errors?: 'strict' | 'replace';
  readonly keepEnds?: boolean;
}

/** The core's decoder, with every CRLF and CR turned into LF unless `keepEnds`. */
export class FileDecoder {
  readonly #decoder: Decoder;
  readonly #keepEnds: boolean;
  #afterCarriageReturn = false;

  constructor({ encoding, errors, keepEnds = false }: TextSettings) {
    this.#decoder = createDecoder(encoding, { errors });
    this.#keepEnds = keepEnds;
  }

  /** The text of the next bytes. Without any, what is left at the end of the file. */
  decode(bytes?: Uint8Array): string {
    return this.#withLineFeeds(bytes ? this.#decoder.write(bytes) : this.#decoder.end());
  }

  /** After `decode` has thrown: what came before the bad bytes. */
  rescue(): string {
    return this.#withLineFeeds(this.#decoder.failure?.textBefore ?? '');
  }

  #withLineFeeds(text: string): string {
    if (this.#keepEnds || text === '') return text;
    const rest = this.#afterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCarriageReturn = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }
}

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
