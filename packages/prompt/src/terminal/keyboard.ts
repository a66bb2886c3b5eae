// Turns what a terminal sends into keys and text.
import type { Readable } from 'node:stream';
import { EndOfInput } from '../question.js';

export type KeyName = keyof typeof SEQUENCES;

/** A key that has a meaning, or a run of text. */
export type Key = { readonly name: KeyName } | { readonly name: 'text'; readonly text: string };

const SEQUENCES = {
  enter: ['\r', '\n', '\x1bOM'],
  cancel: ['\x03', '\x1b'],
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
  eraseWord: ['\x17', '\x1b\x7f'],
  eraseToStart: ['\x15'],
  eraseToEnd: ['\x0b'],
};

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
const TEXT = /^[^\0-\x08\n-\x1f\x7f]+/;
const SEQUENCE = /^(?:\x1b(?:\[[0-?]*[ -/]*[@-~]|O.|[ -\x7f])|[^])/;
const UNFINISHED = /^\x1b(?:\[[0-?]*|O)?$/;

/** What comes closer together than this was sent at once, and not typed. */
export const BURST_MS = 30;
/** The end of a paste may never come, and Ctrl-C has to work again. */
const LOST_PASTE_MS = 3000;

export class Keyboard {
  readonly #input: Readable;
  readonly #signal: AbortSignal;
  readonly #decoder = new TextDecoder();
  #pending = '';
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

  get isIdle(): boolean {
    return this.#pending === '';
  }

  async next(): Promise<Key> {
    for (;;) {
      if (this.#signal.aborted) return { name: 'cancel' };
      if (this.isIdle && this.#ended) throw new EndOfInput();
      if (this.isIdle) await this.#arrival();
      else {
        const key = await this.#take();
        if (key) return key;
      }
    }
  }

  /** Whether more text or lines come within this time, as in a paste that the terminal has not marked. */
  async hasMoreText(ms: number): Promise<boolean> {
    if (this.isIdle) await this.#arrival(ms);
    return /^[\r\n]/.test(this.#pending) || TEXT.test(this.#pending);
  }

  /** Drops the rest of a burst, which the next question or the shell would get. */
  async dropRest(): Promise<void> {
    while (!this.isIdle) {
      this.#pending = '';
      await this.#arrival(BURST_MS);
    }
  }

  /** Drops the lines that were typed before the question, when the terminal still made a line feed of Enter. */
  async dropEarlyLines(): Promise<void> {
    while (await this.#arrival(1));
    this.#pending = this.#pending.slice(this.#pending.lastIndexOf('\n') + 1);
  }

  async #take(): Promise<Key | undefined> {
    while (UNFINISHED.test(this.#pending) && (await this.#arrival(2 * BURST_MS)));
    if (this.#pending.startsWith(PASTE_START)) return this.#takePaste();
    const text = TEXT.exec(this.#pending)?.[0];
    const sequence = text ?? SEQUENCE.exec(this.#pending)![0];
    this.#pending = this.#pending.slice(sequence.length);
    if (text) return { name: 'text', text };
    const name = (Object.keys(SEQUENCES) as KeyName[]).find((each) => SEQUENCES[each].includes(sequence));
    return name && { name };
  }

  /** A line end at the very end is Enter. */
  async #takePaste(): Promise<Key> {
    while (!this.#pending.includes(PASTE_END) && (await this.#arrival(LOST_PASTE_MS)));
    const [pasted = '', ...rest] = this.#pending.slice(PASTE_START.length).split(PASTE_END);
    const text = pasted.replaceAll('\r', '\n');
    const isEntered = text.endsWith('\n');
    this.#pending = (isEntered ? '\r' : '') + rest.join(PASTE_END);
    return { name: 'text', text: isEntered ? text.slice(0, -1) : text };
  }

  /** Whether anything has come before the time ran out, or the input did. */
  async #arrival(ms?: number): Promise<boolean> {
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
