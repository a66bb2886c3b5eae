// Has the terminal for the length of one question, and leaves it as it was however that ends.
import type { Readable } from 'node:stream';
import type { HookContext, WholeIo } from '@spargear/core';
import { Keyboard } from './keyboard.js';

/** What a shell reports after Ctrl-C. */
const INTERRUPTED = 130;
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const MARK_PASTES = '\x1b[?2004h';
const SHOW_CURSOR_AND_UNMARK_PASTES = '\x1b[?25h\x1b[?2004l';

export class Session {
  readonly keyboard: Keyboard;
  readonly io: WholeIo;
  /** It understands no escape codes. */
  readonly isDumb: boolean;
  readonly #context: HookContext;
  /** Streams that only claim to be a terminal have nothing to do with this process's signals. */
  readonly #isReal: boolean;
  readonly #wasRaw: boolean;
  readonly #listeners: [event: string, listener: () => void][] = [];

  constructor(context: HookContext) {
    const { io, signal } = (this.#context = context);
    this.io = io;
    this.isDumb = isDumb(io);
    this.#isReal = io.stdin instanceof process.getBuiltinModule('node:tty').ReadStream;
    this.#wasRaw = (io.stdin as { isRaw?: boolean }).isRaw === true;
    this.#take();
    this.keyboard = new Keyboard(io.stdin as Readable, signal);
    if (this.#isReal) this.#watchProcess();
  }

  get columns(): number {
    // A terminal that nobody has sized reports 0.
    return this.io.stderr.columns || 80;
  }

  write(text: string): void {
    this.io.stderr.write(text);
  }

  close(): void {
    for (const [event, listener] of this.#listeners) process.off(event, listener);
    try {
      this.#release();
    } finally {
      this.keyboard.close();
    }
  }

  /** Ends the parse, as Ctrl-C does. */
  cancel(): never {
    return this.#context.finish({ exitCode: INTERRUPTED });
  }

  /** What Ctrl-Z does outside raw mode. It stops the whole job, or the shell would go on waiting for an `npm run`. */
  suspend(): void {
    if (!this.#isReal || process.platform === 'win32') return;
    this.#release();
    process.kill(0, 'SIGTSTP');
    this.#take();
  }

  #take(): void {
    this.io.stdin.setRawMode?.(true);
    if (!this.isDumb) this.write(MARK_PASTES);
  }

  #release(): void {
    if (!this.isDumb) this.write(SHOW_CURSOR_AND_UNMARK_PASTES);
    this.io.stdin.setRawMode?.(this.#wasRaw);
  }

  #watchProcess(): void {
    this.#listeners.push(['exit', () => this.#release()], ['SIGCONT', () => this.#retake()]);
    // Those that the program listens for are its own.
    for (const signal of FATAL_SIGNALS.filter((each) => process.listenerCount(each) === 0)) {
      this.#listeners.push([signal, () => this.#endBy(signal)]);
    }
    for (const [event, listener] of this.#listeners) process.on(event, listener);
  }

  /** After a stop from outside, the shell has reset the terminal, and Node believes it to be raw still. */
  #retake(): void {
    this.io.stdin.setRawMode?.(false);
    this.#take();
  }

  #endBy(signal: string): void {
    try {
      this.close();
      this.write('\n');
    } finally {
      this.io.kill(signal);
    }
  }
}

export function isDumb({ env }: WholeIo): boolean {
  return env['TERM'] === 'dumb';
}
