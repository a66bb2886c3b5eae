// Decodes what a terminal in raw mode sends into keys and text, and tells a paste from typing. Most terminals mark a
// paste with escape codes ("bracketed paste"). On the others, input that arrives in one burst is taken for a paste.
import type { Readable } from 'node:stream';
import { EndOfInput } from '../question.js';

type KeyName = keyof typeof SEQUENCES;

/** One of the keys in `SEQUENCES`, or typed or pasted text. */
export type Key = { readonly name: KeyName } | { readonly name: 'text'; readonly text: string };

/** What terminals send for each key that has a meaning here. Any other key is ignored. */
const SEQUENCES = {
  enter: ['\r', '\n', '\x1bOM'],
  cancel: ['\x03', '\x1b', '\x1b\x1b', '\x1b\x03'],
  suspend: ['\x1a'],
  endOfInput: ['\x04'],
  up: ['\x1b[A', '\x1bOA', '\x10'],
  down: ['\x1b[B', '\x1bOB', '\x0e'],
  right: ['\x1b[C', '\x1bOC', '\x06'],
  left: ['\x1b[D', '\x1bOD', '\x02'],
  wordRight: ['\x1b[1;5C', '\x1b[1;3C', '\x1bf'],
  wordLeft: ['\x1b[1;5D', '\x1b[1;3D', '\x1bb'],
  home: ['\x1b[H', '\x1bOH', '\x1b[1~', '\x1b[7~', '\x01'],
  end: ['\x1b[F', '\x1bOF', '\x1b[4~', '\x1b[8~', '\x05'],
  backspace: ['\x7f', '\b'],
  delete: ['\x1b[3~'],
  eraseWord: ['\x1b\x7f', '\x1b\b'],
  eraseToSpace: ['\x17'],
  eraseToStart: ['\x15'],
  eraseToEnd: ['\x0b'],
};

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
/** A run of characters other than control characters. It may hold tabs. */
const TEXT = /^[^\0-\x08\n-\x1f\x7f]+/;
/**
 * One key that is not text. After ESC come, in this order: the Linux console's function keys, rxvt's shifted keys, the
 * standard CSI and SS3 forms, and any character typed with Alt. Some terminals send Alt as a further ESC in front.
 */
const SEQUENCE = /^(?:\x1b{1,2}(?:\[\[[A-E]|\[\d+\$|\[[0-?]*[ -/]*[@-~]|O[\d;]*[ -~]|[^])|[^])/u;
/** The start of a sequence whose rest may still be on its way. If nothing follows a lone ESC, it is the Escape key. */
const UNFINISHED = /^\x1b{1,2}(?:\[\[?[0-?]*|O[\d;]*)?$/;

/** Input that arrives closer together than this was pasted: nobody types so fast. */
export const BURST_MS = 30;
/** How long to wait for the mark that ends a paste. It may never come, and Ctrl-C does not work meanwhile. */
const LOST_PASTE_MS = 3000;

export class Keyboard {
  readonly #input: Readable;
  readonly #signal: AbortSignal;
  readonly #decoder = new TextDecoder();
  /** Input that has arrived, and has not been returned as a key yet. */
  #pending = '';
  /** The last chunk ended with CR, so an LF at the start of the next belongs to the same line end. */
  #afterReturn = false;
  #ended: boolean;
  #wake = (): void => {};

  /** An abort of `signal` counts as Ctrl-C. */
  constructor(input: Readable, signal: AbortSignal) {
    this.#input = input;
    this.#signal = signal;
    this.#ended = input.readableEnded || input.destroyed;
    input.on('data', this.#receive).on('end', this.#end).on('error', this.#end).resume();
    signal.addEventListener('abort', this.#end);
  }

  close(): void {
    this.#input.off('data', this.#receive).off('end', this.#end).off('error', this.#end).pause();
    this.#signal.removeEventListener('abort', this.#end);
  }

  /** Whether all input so far has been read. */
  get isIdle(): boolean {
    return this.#pending === '';
  }

  /** Waits for the next known key. Throws `EndOfInput` if the stream ends first. */
  async next(): Promise<Key> {
    for (;;) {
      if (this.#signal.aborted) return { name: 'cancel' };
      if (this.isIdle && this.#ended) throw new EndOfInput();
      if (this.isIdle) await this.#waitForInput();
      else {
        const key = await this.#takeKey();
        if (key) return key;
      }
    }
  }

  /** Whether more text or another line end arrives within `ms`, as in a paste that the terminal has not marked. */
  async hasMoreText(ms: number): Promise<boolean> {
    if (this.isIdle) await this.#waitForInput(ms);
    return /^[\r\n]/.test(this.#pending) || TEXT.test(this.#pending);
  }

  /** Discards the rest of a burst, so that it reaches neither the next question nor the shell. */
  async dropRest(): Promise<void> {
    while (!this.isIdle) {
      this.#pending = '';
      await this.#waitForInput(BURST_MS);
    }
  }

  /**
   * Discards the lines that were typed before the question appeared, and any Tab. Those lines end with LF, because the
   * terminal was not in raw mode yet; in raw mode, Enter is CR.
   */
  async dropEarlyLines(): Promise<void> {
    while (await this.#waitForInput(1));
    this.#pending = this.#pending.slice(this.#pending.lastIndexOf('\n') + 1).replaceAll('\t', '');
  }

  /** Removes one key from the pending input. Returns `undefined` for a key that is ignored. */
  async #takeKey(): Promise<Key | undefined> {
    while (UNFINISHED.test(this.#pending) && (await this.#waitForInput(2 * BURST_MS)));
    if (this.#pending.startsWith(PASTE_START)) return this.#takePaste();
    const text = TEXT.exec(this.#pending)?.[0];
    const sequence = text ?? SEQUENCE.exec(this.#pending)![0];
    this.#pending = this.#pending.slice(sequence.length);
    // Tabs on their own are the Tab key, which people press for completion. Among other text, they were pasted.
    if (/^\t+$/.test(sequence) && !(await this.hasMoreText(BURST_MS))) return undefined;
    if (text) return { name: 'text', text };
    const name = (Object.keys(SEQUENCES) as KeyName[]).find((each) => SEQUENCES[each].includes(sequence));
    return name && { name };
  }

  /** Removes a marked paste from the pending input. If it ends with a line end, that is left behind as Enter. */
  async #takePaste(): Promise<Key> {
    while (!this.#pending.includes(PASTE_END) && (await this.#waitForInput(LOST_PASTE_MS)));
    const [pasted = '', ...rest] = this.#pending.slice(PASTE_START.length).split(PASTE_END);
    const text = pasted.replaceAll('\r', '\n');
    const isEntered = text.endsWith('\n');
    this.#pending = (isEntered ? '\r' : '') + rest.join(PASTE_END);
    return { name: 'text', text: isEntered ? text.slice(0, -1) : text };
  }

  /** Waits for more input, for at most `ms` if given. Returns false if the time ran out, or the stream ended. */
  async #waitForInput(ms?: number): Promise<boolean> {
    if (this.#ended) return false;
    const { length } = this.#pending;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
      // On a busy machine a timer may fire before the input that is waiting has been read.
      if (ms !== undefined) timer = setTimeout(() => setImmediate(resolve), ms);
    });
    clearTimeout(timer);
    return this.#pending.length > length;
  }

  readonly #receive = (chunk: string | Uint8Array): void => {
    const text = typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
    const fresh = (this.#afterReturn ? text.replace(/^\n/, '') : text).replaceAll('\r\n', '\r');
    this.#afterReturn = text.endsWith('\r');
    this.#pending += fresh;
    if (fresh) this.#wake();
  };

  readonly #end = (): void => {
    this.#ended = true;
    this.#wake();
  };
}
