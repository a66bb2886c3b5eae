// Decodes bytes in one known encoding, up to the exact place where they become invalid. `TextDecoder` does the work,
// but it does not say where it failed, and it misreads some bytes without failing.
import { MESSAGES } from '../../messages.js';
import type { Message } from '../../text/template.js';
import { isAscii } from '../io/ascii.js';

/** The result of decoding one chunk. */
export interface Decoded {
  readonly text: string;
  /** Set if the bytes after `text` are invalid, and says why. */
  readonly reason?: Message;
}

const STREAM = { stream: true };
/** Bytes are decoded in pieces of this size, so that the slow search for an invalid byte covers only one piece. */
const PIECE_BYTES = 65_536;
const ASCII_LABEL = /ascii|ansi_x3/i;

/**
 * For a character that its tables lack, Node gives one of these control or private-use characters instead of an error.
 */
const MISREAD: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/g,
  'euc-jp': /[\x80-\x9f]/g,
  'euc-kr': /[\x80-\x9f]/g,
  'windows-874': /[\ue000-\uf8ff]/g,
};

/** Node uses IBM's tables for these encodings, which swap the three `CONTROLS` with each other. */
const WITH_SWAPPED_CONTROLS = ['ibm866', 'shift_jis'];
const CONTROLS = '\x1a\x1c\x7f';

/** Decodes the chunks of one file. If `replaces` is set, invalid bytes become U+FFFD. */
export class Charset {
  readonly #encoding: string;
  /** Whether the label asks for ASCII, which `TextDecoder` treats as windows-1252. */
  readonly #isAscii: boolean;
  readonly #main: InstanceType<typeof TextDecoder>;
  /** A second decoder that stays one piece behind. When `#main` fails, this one repeats that piece byte by byte. */
  #lagging: InstanceType<typeof TextDecoder>;
  /** Whether the encoding is UTF-8, and the last chunk is known not to have ended inside a character. */
  #betweenUtf8Characters: boolean;

  constructor(
    readonly label: string,
    readonly replaces: boolean,
  ) {
    this.#main = this.#createDecoder();
    this.#lagging = this.#createDecoder();
    this.#encoding = this.#main.encoding;
    this.#isAscii = ASCII_LABEL.test(label);
    this.#betweenUtf8Characters = this.#encoding === 'utf-8';
  }

  decode(bytes: Uint8Array, isLast: boolean): Decoded {
    // Most text is ASCII, which can be copied several times faster than a TextDecoder reads it.
    if (this.#betweenUtf8Characters && isAscii(bytes)) {
      return { text: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') };
    }
    const name = this.#isAscii ? 'ASCII' : this.#encoding.toUpperCase();
    const { text, valid } = this.#decodeValid(bytes, isLast);
    const misread = this.#isAscii ? /[^\0-\x7f]/g : MISREAD[this.#encoding];
    if (this.replaces) return { text: misread ? text.replace(misread, '\ufffd') : text };
    const place = misread ? text.search(misread) : -1;
    const invalid = { text: MESSAGES.notValidText, values: { encoding: name } };
    if (place < 0) return valid ? { text } : { text, reason: invalid };
    const reason = this.#isAscii ? invalid : { text: `a character that this runtime cannot read as ${name}` };
    return { text: text.slice(0, place), reason };
  }

  #decodeValid(bytes: Uint8Array, isLast: boolean): { text: string; valid: boolean } {
    let text = '';
    let piece = bytes;
    try {
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        piece = bytes.subarray(start, start + PIECE_BYTES);
        // Always pass `stream`: without it, Node reads windows-1252 as ISO 8859-1.
        text += this.#main.decode(piece, STREAM);
        this.#advanceLagging(piece);
      }
      piece = new Uint8Array();
      return { text: this.#fixControls(isLast ? text + this.#main.decode() : text), valid: true };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return { text: this.#fixControls(text + this.#textBeforeError(piece)), valid: false };
    }
  }

  /** Brings `#lagging` to the state that `#main` has after `piece`. */
  #advanceLagging(piece: Uint8Array): void {
    // A UTF-8 decoder has no state after an ASCII byte, so only the bytes after the last one need decoding again.
    const restart = this.#encoding === 'utf-8' ? piece.findLastIndex((byte) => byte < 0x80) + 1 : 0;
    this.#betweenUtf8Characters = restart === piece.length;
    if (this.replaces) return;
    if (restart > 0) this.#lagging = this.#createDecoder();
    this.#lagging.decode(piece.subarray(restart), STREAM);
  }

  #textBeforeError(piece: Uint8Array): string {
    let text = '';
    try {
      for (const byte of piece) text += this.#lagging.decode(Uint8Array.of(byte), STREAM);
    } catch {
      // This byte is the first invalid one.
    }
    return text;
  }

  /** Undoes the swap that `WITH_SWAPPED_CONTROLS` describes. */
  #fixControls(text: string): string {
    if (!WITH_SWAPPED_CONTROLS.includes(this.#encoding)) return text;
    const asRead = this.#createDecoder().decode(Buffer.from(CONTROLS));
    return text.replace(/[\x1a\x1c\x7f]/g, (control) => CONTROLS[asRead.indexOf(control)]!);
  }

  #createDecoder(): InstanceType<typeof TextDecoder> {
    return new TextDecoder(this.label, { fatal: !this.replaces, ignoreBOM: true });
  }
}
