import { createDecoder, type Decoder } from '@spargear/core';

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
