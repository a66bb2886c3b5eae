// Decodes one known encoding, up to the exact place where the bytes go wrong. `TextDecoder` does the work, but it does
// not say where it failed, and it reads some bytes wrongly without failing at all.
import { isAscii } from '../io/ascii.js';

export interface Decoded {
  readonly text: string;
  /** What is wrong with the bytes that come after `text`. */
  readonly fault?: string;
}

const STREAM = { stream: true };
/** The search for bad bytes goes through one piece, a byte at a time. */
const PIECE_BYTES = 65_536;
const ASCII_LABEL = /ascii|ansi_x3/i;

/** What Node gives, in place of an error, for the characters that its tables lack: controls, or private ones. */
const MISREAD: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/g,
  'euc-jp': /[\x80-\x9f]/g,
  'euc-kr': /[\x80-\x9f]/g,
  'windows-874': /[\ue000-\uf8ff]/g,
};

/** Node has IBM's tables for these, in which three controls change places. */
const WITH_MOVED_CONTROLS = ['ibm866', 'shift_jis'];
const CONTROLS = '\x1a\x1c\x7f';

export class Charset {
  readonly #encoding: string;
  /** To `TextDecoder`, ASCII is another name for windows-1252. */
  readonly #isAscii: boolean;
  readonly #ahead: InstanceType<typeof TextDecoder>;
  /** Stays a piece behind, so that it can go through that piece again when the other fails. */
  #behind: InstanceType<typeof TextDecoder>;
  #betweenUtf8Characters: boolean;

  constructor(
    readonly label: string,
    readonly replaces: boolean,
  ) {
    this.#ahead = this.#createDecoder();
    this.#behind = this.#createDecoder();
    this.#encoding = this.#ahead.encoding;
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
    if (place < 0) return valid ? { text } : { text, fault: `not valid ${name} text` };
    const fault = this.#isAscii ? 'not valid ASCII text' : `a character that this runtime cannot read as ${name}`;
    return { text: text.slice(0, place), fault };
  }

  #decodeValid(bytes: Uint8Array, isLast: boolean): { text: string; valid: boolean } {
    let text = '';
    let piece = bytes;
    try {
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        piece = bytes.subarray(start, start + PIECE_BYTES);
        // Always as a stream: otherwise Node reads windows-1252 as ISO 8859-1.
        text += this.#ahead.decode(piece, STREAM);
        this.#catchUp(piece);
      }
      piece = new Uint8Array();
      return { text: this.#withControlsInPlace(isLast ? text + this.#ahead.decode() : text), valid: true };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return { text: this.#withControlsInPlace(text + this.#textBeforeFault(piece)), valid: false };
    }
  }

  #catchUp(piece: Uint8Array): void {
    // In UTF-8 a decoder starts afresh after any ASCII byte, which saves reading nearly all of the piece twice.
    const afresh = this.#encoding === 'utf-8' ? piece.findLastIndex((byte) => byte < 0x80) + 1 : 0;
    this.#betweenUtf8Characters = afresh === piece.length;
    if (this.replaces) return;
    if (afresh > 0) this.#behind = this.#createDecoder();
    this.#behind.decode(piece.subarray(afresh), STREAM);
  }

  #textBeforeFault(piece: Uint8Array): string {
    let text = '';
    try {
      for (const byte of piece) text += this.#behind.decode(Uint8Array.of(byte), STREAM);
    } catch {
      // This is the place.
    }
    return text;
  }

  #withControlsInPlace(text: string): string {
    if (!WITH_MOVED_CONTROLS.includes(this.#encoding)) return text;
    const asRead = this.#createDecoder().decode(Buffer.from(CONTROLS));
    return text.replace(/[\x1a\x1c\x7f]/g, (control) => CONTROLS[asRead.indexOf(control)]!);
  }

  #createDecoder(): InstanceType<typeof TextDecoder> {
    return new TextDecoder(this.label, { fatal: !this.replaces, ignoreBOM: true });
  }
}
