// Shows clack's prompts on the parser's `io`, and leaves the terminal as it was however one ends.
import type { Readable, Writable } from 'node:stream';
import { type CommonOptions, log } from '@clack/prompts';
import type { HookContext, Output } from '@spargear/core';

/** What a shell reports after Ctrl-C. */
const INTERRUPTED = 130;
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The user has pressed Ctrl-D, or the terminal has gone. */
export class EndOfInput extends Error {}

export class Terminal {
  readonly #output: Writable & { columns: number };
  readonly #context: HookContext;
  #complaint: string | undefined;

  constructor(context: HookContext) {
    this.#context = context;
    this.#output = streamTo(context.io.stderr);
  }

  /** Says what was wrong, above the next prompt. */
  complain(reason: string): void {
    this.#complaint = reason;
  }

  /** Shows one prompt. Ctrl-C and Escape end the parse. */
  async ask<Options extends CommonOptions, Answer>(
    show: (options: Options) => Promise<Answer>,
    options: Options,
  ): Promise<Exclude<Answer, symbol>> {
    const { io, signal, finish } = this.#context;
    if (signal.aborted) return finish({ exitCode: INTERRUPTED });
    const input = io.stdin as Readable;
    const stopper = new AbortController();
    const interrupt = (): void => stopper.abort();
    signal.addEventListener('abort', interrupt);
    const undo = [
      () => signal.removeEventListener('abort', interrupt),
      onEndOfInput(input, () => stopper.abort(new EndOfInput())),
      beforeFatalSignal(interrupt, io.kill),
      lendWidthToStdout(this.#output.columns),
    ];
    try {
      // First, or a quick second try at a secret would be echoed.
      io.stdin.setRawMode?.(true);
      if (this.#complaint) log.error(this.#complaint, { output: this.#output, spacing: 0 });
      this.#complaint = undefined;
      const answer = await show({ ...options, input, output: this.#output, signal: stopper.signal });
      if (stopper.signal.reason instanceof EndOfInput) throw stopper.signal.reason;
      return typeof answer === 'symbol' ? finish({ exitCode: INTERRUPTED }) : (answer as Exclude<Answer, symbol>);
    } finally {
      for (const step of undo) step();
    }
  }
}

function streamTo(output: Output): Writable & { columns: number } {
  const stream = new (process.getBuiltinModule('node:stream').Writable)({
    decodeStrings: false,
    write(text: string, _, done) {
      output.write(text);
      done();
    },
  });
  // A terminal that nobody has sized reports 0.
  return Object.assign(stream, { columns: output.columns || 80, rows: process.stderr.rows || 24 });
}

/** clack does not notice when Node's readline stops reading: for good after Ctrl-D, and by habit after Ctrl-Z. */
function onEndOfInput(input: Readable & { isRaw?: boolean }, listener: () => void): () => void {
  let check: NodeJS.Immediate | undefined;
  const paused = (): void => {
    clearImmediate(check);
    check = setImmediate(() => (input.isRaw ? input.resume() : listener()));
  };
  input.on('pause', paused).on('end', listener);
  return () => {
    clearImmediate(check);
    input.off('pause', paused).off('end', listener);
  };
}

/** A signal that ends the process would leave the cursor hidden. Those that the program listens for are its own. */
function beforeFatalSignal(cleanUp: () => void, kill: (signal: string) => void): () => void {
  const signals = FATAL_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  const end = (signal: string): void => {
    try {
      cleanUp();
    } finally {
      kill(signal);
    }
  };
  for (const signal of signals) process.on(signal, end);
  return () => signals.forEach((signal) => process.off(signal, end));
}

/** clack redraws by the width of standard output, wherever it writes, and under `prog > out` that has none. */
function lendWidthToStdout(columns: number): () => void {
  const { stdout } = process;
  const own = stdout.columns;
  if (own) return () => {};
  stdout.columns = columns;
  return () => void (stdout.columns = own);
}
