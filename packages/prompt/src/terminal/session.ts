// Puts the terminal into raw mode for one question, and restores it however the question ends: with an answer, an
// error, Ctrl-Z, a signal or `process.exit`.
import type { Readable } from 'node:stream';
import { type HookContext, processIo, type WholeIo } from '@spargear/core';
import { Keyboard } from './keyboard.js';

/** The exit code that a shell reports after Ctrl-C. */
const INTERRUPTED = 130;
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const HIDE_CURSOR = '\x1b[?25l';
const MARK_PASTES = '\x1b[?2004h';
const SHOW_CURSOR_AND_UNMARK_PASTES = '\x1b[?25h\x1b[?2004l';

export class Session {
  readonly keyboard: Keyboard;
  readonly io: WholeIo;
  /** Write no escape codes: the terminal is dumb, or a screen reader, which cannot follow a redraw, is in use. */
  readonly isPlain: boolean;
  readonly #context: HookContext;
  /** False for a stream that only claims to be a terminal, as in a test. This process's signals do not concern it. */
  readonly #isReal: boolean;
  readonly #wasRaw: boolean;
  readonly #listeners: [event: string, listener: () => void][] = [];

  constructor(context: HookContext) {
    const { io, signal } = (this.#context = context);
    this.io = io;
    this.isPlain = io.env['TERM'] === 'dumb' || isSwitchedOn(io.env['ACCESSIBLE']);
    this.#isReal = io.stdin instanceof process.getBuiltinModule('node:tty').ReadStream;
    this.#wasRaw = (io.stdin as { isRaw?: boolean }).isRaw === true;
    this.#enterRawMode();
    this.keyboard = new Keyboard(io.stdin as Readable, signal);
    if (this.#isReal) this.#watchProcess();
  }

  get columns(): number {
    // A terminal that nobody has sized reports 0.
    return this.io.stderr.columns || 80;
  }

  get rows(): number {
    // The core's default `io` wraps the process's stderr, and passes on only its width.
    const { rows } = this.io.stderr === processIo.stderr ? process.stderr : (this.io.stderr as { rows?: number });
    return rows || 24;
  }

  /** Hides the cursor until the terminal is restored. */
  hideCursor(): void {
    this.write(HIDE_CURSOR);
  }

  write(text: string): void {
    this.io.stderr.write(text);
  }

  close(): void {
    for (const [event, listener] of this.#listeners) process.off(event, listener);
    try {
      this.#restore();
    } finally {
      this.keyboard.close();
    }
  }

  /** Ends the parse with the exit code of Ctrl-C. */
  cancel(): never {
    return this.#context.finish({ exitCode: INTERRUPTED });
  }

  /** Does what Ctrl-Z does outside raw mode. It stops the whole process group, or the shell would wait for `npm run`. */
  suspend(): void {
    if (!this.#isReal || process.platform === 'win32') return;
    this.#restore();
    process.kill(0, 'SIGTSTP');
    this.#enterRawMode();
  }

  #enterRawMode(): void {
    this.io.stdin.setRawMode?.(true);
    if (!this.isPlain) this.write(MARK_PASTES);
  }

  #restore(): void {
    if (!this.isPlain) this.write(SHOW_CURSOR_AND_UNMARK_PASTES);
    this.io.stdin.setRawMode?.(this.#wasRaw);
  }

  #watchProcess(): void {
    this.#listeners.push(['exit', () => this.#restore()], ['SIGCONT', () => this.#reenterRawMode()]);
    // A signal that the program listens for is left to the program.
    for (const signal of FATAL_SIGNALS.filter((each) => process.listenerCount(each) === 0)) {
      this.#listeners.push([signal, () => this.#exitOnSignal(signal)]);
    }
    for (const [event, listener] of this.#listeners) process.on(event, listener);
  }

  /** After a stop by another process, the shell has reset the terminal, but Node still believes it to be raw. */
  #reenterRawMode(): void {
    this.io.stdin.setRawMode?.(false);
    this.#enterRawMode();
  }

  /** Restores the terminal, and then lets the signal end the process. */
  #exitOnSignal(signal: string): void {
    try {
      this.close();
      this.write('\n');
    } finally {
      this.io.kill(signal);
    }
  }
}

/** Whether an environment variable such as `CI` is set, to anything but `0`, `false` or nothing. */
export function isSwitchedOn(value: string | undefined): boolean {
  return !/^(?:|0|false)$/i.test(value ?? '');
}
