// Writes one output file or stdout. The file is opened on first use, bursts of small writes are buffered, and an atomic
// file is committed or discarded according to how the program ended.
import { type HookContext, type Outcome, type Output, TranslatableError, type WholeIo } from '@spargear/core';
import { atomicSink } from './atomic.js';
import type { TextSettings } from './decode.js';
import { createEncoder, type Encoder } from './encode.js';
import { cancelFinishOnExit, finishOnExit, type Unfinished } from './exit.js';
import { MESSAGES } from './messages.js';
import type { WriteMode } from './paths.js';
import { Pipes } from './pipes.js';
import { descriptorSink, fileSink, isProcessStdout, outputSink, type Sink, stdoutSink } from './sinks.js';
import { STANDARD, type Target } from './standard.js';
import { codeOf, fileError } from './system.js';

/** How a `Writer` opens its file and encodes text. */
interface WriteSettings {
  readonly mode: WriteMode;
  /** Whether the program asked for atomic output. */
  readonly atomic: boolean;
  readonly encoding: string | undefined;
  readonly encoder: Encoder;
}

const STDOUT = 1;
const FLAGS = { w: 'w', a: 'a', x: 'wx' };
/** How many writes in one turn of the event loop go straight to the file. Further writes in that turn are buffered. */
const DIRECT_WRITES = 100;
const BUFFER_BYTES = 65_536;

/** The stdout of `io`, unless it is the process's own. */
function replacedStdout(io: WholeIo | undefined): Output | undefined {
  return io && !isProcessStdout(io.stdout) ? io.stdout : undefined;
}

/** Whether `data` is a `Uint8Array`. A `Buffer` from another realm, as under Jest, may fail `instanceof`. */
function isBytes(data: unknown): data is Uint8Array {
  return data instanceof Uint8Array || process.getBuiltinModule('node:util').types.isUint8Array(data);
}

export function createWriter(target: Target, mode: WriteMode, atomic: boolean, text: TextSettings): Writer {
  return new Writer(target, { mode, atomic, encoding: text.encoding, encoder: createEncoder(text) });
}

/**
 * The implementation of `OutputFile`. A failed write is remembered, so that it fails the program even if it was caught.
 */
export class Writer implements Unfinished {
  readonly path: string;
  readonly atomic: boolean;
  readonly pipes = new Pipes();
  readonly context?: HookContext;
  readonly #location: string;
  readonly #descriptor: number | undefined;
  /** Set if the path is `-`. */
  readonly #io: WholeIo | undefined;
  /** The `io.stdout` that the sink writes to, if it is not the process's own. */
  #output: Output | undefined;
  #sink: Sink | undefined;
  #closed = false;
  /** False for stdout and other open descriptors, where `console.log` would overtake buffered data. */
  #mayBuffer: boolean;
  #buffer: Uint8Array | undefined;
  #buffered = 0;
  #writesThisTurn = 0;
  /**
   * The first failure. The file is incomplete after it, so every later call fails too. `thrown` says that the program
   * has been thrown the error, and `reported` that `run()` or the exit listener has.
   */
  #failure: { readonly error: unknown; thrown: boolean; reported?: boolean } | undefined;

  constructor(
    { path, location, descriptor, io, context }: Target,
    readonly settings: WriteSettings,
  ) {
    this.path = path;
    this.context = context;
    this.#io = io;
    this.#output = replacedStdout(io);
    this.#descriptor = io ? STDOUT : descriptor;
    this.#mayBuffer = this.#descriptor === undefined;
    this.#location = location;
    this.atomic = settings.atomic && this.#descriptor === undefined;
  }

  open(): void {
    this.#throwIfUnusable();
    this.#attempt(() => this.#ensureOpen());
    this.#throwFailure();
  }

  write(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !isBytes(data)) {
      throw new TypeError(`write() takes a string or a Uint8Array, not ${data === null ? 'null' : typeof data}`);
    }
    this.#throwIfUnusable();
    this.#attempt(() => {
      const bytes = typeof data === 'string' ? this.settings.encoder.encode(data) : data;
      this.#ensureOpen();
      this.#writeBytes(bytes);
    });
    this.#throwFailure();
  }

  flush(): void {
    this.#attempt(() => this.#drain());
    this.#throwFailure();
  }

  /** Ends the writing. An atomic file is not committed, because the caller may be a `finally` block after an error. */
  close(): void {
    if (this.#closed) return;
    this.#closed = this.path !== STANDARD;
    const wasThrown = this.#failure?.thrown;
    this.#attempt(() => this.#drain());
    if (!this.#sink?.commit && this.#closed) this.#release();
    // Throwing the same error again would replace the one that the program's `catch` block has thrown.
    if (!wasThrown) this.#throwFailure();
  }

  commit(): void {
    this.close();
    this.#replaceTarget();
    this.#release();
    this.#throwFailure();
  }

  /** The first half of ending: flushes the file, and stages an atomic one if the program has succeeded so far. */
  prepare({ ok, exitCode }: Outcome): void {
    this.#closed = this.path !== STANDARD;
    const isDraft = this.#sink?.commit !== undefined;
    if (ok || !isDraft) this.#attempt(() => this.#drain());
    if (ok) this.#stage();
    if (!isDraft) this.#release();
    this.#throwUnreported(exitCode);
  }

  /** The second half of ending: replaces an atomic target if the program has succeeded, and closes the file. */
  finish(outcome: Outcome): void {
    try {
      this.prepare(outcome);
      if (outcome.ok) this.#replaceTarget();
    } finally {
      this.#release();
      cancelFinishOnExit(this);
    }
    this.#throwUnreported(outcome.exitCode);
  }

  finishAtExit(outcome: Outcome): void {
    if (this.atomic) this.finish(outcome);
  }

  prepareAtExit(outcome: Outcome): void {
    if (this.#sink?.commit && outcome.signal && outcome.exitCode === 0) {
      this.#fail(new TranslatableError(MESSAGES.interrupted, { signal: outcome.signal }));
    }
    if (this.atomic) return this.prepare(outcome);
    // Flush the file but leave it open, since the program's own exit listeners may still write to it.
    this.#mayBuffer = false;
    this.#attempt(() => this.#drain());
    this.#throwUnreported(outcome.exitCode);
  }

  #ensureOpen(): void {
    // `tryParseArgs` captures stdout only while it parses, so a `-` that was opened then has to move to the real one.
    if (this.#output && this.#output !== this.#io!.stdout) {
      this.#release();
      this.#output = replacedStdout(this.#io);
    }
    if (!this.#sink) this.#open();
  }

  #open(): void {
    const { mode, encoding, encoder } = this.settings;
    this.#registerForExit();
    if (this.#output) this.#sink = outputSink(this.#output, encoding);
    else if (this.#descriptor === STDOUT) this.#sink = stdoutSink();
    else if (this.#descriptor !== undefined) this.#sink = descriptorSink(this.#descriptor, this.#location, FLAGS[mode]);
    else this.#sink = this.atomic ? atomicSink(this.#location, mode) : fileSink(this.#location, FLAGS[mode]);
    if (encoder.mark && this.#sink.empty) this.#sink.write(encoder.mark);
  }

  #writeBytes(bytes: Uint8Array): void {
    if (this.#mayBuffer && this.#writesThisTurn++ === 0) process.nextTick(() => this.#endTurn());
    const shouldBuffer = this.#mayBuffer && this.#writesThisTurn > DIRECT_WRITES && bytes.length < BUFFER_BYTES;
    if (!shouldBuffer || this.#buffered + bytes.length > BUFFER_BYTES) this.#drain();
    if (!shouldBuffer) return this.#sink!.write(bytes);
    (this.#buffer ??= new Uint8Array(BUFFER_BYTES)).set(bytes, this.#buffered);
    this.#buffered += bytes.length;
  }

  #endTurn(): void {
    this.#writesThisTurn = 0;
    this.#attempt(() => this.#drain());
  }

  /** Writes out the buffer. */
  #drain(): void {
    const size = this.#buffered;
    this.#buffered = 0;
    if (size > 0) this.#sink?.write(this.#buffer!.subarray(0, size));
  }

  #stage(): void {
    if (this.pipes.underWay) this.#fail(new Error('a stream was still being piped into it; await pipeline(…) first'));
    if (!this.#failure) this.#attempt(() => this.#sink?.stage?.());
  }

  #replaceTarget(): void {
    this.#stage();
    if (!this.#failure) this.#attempt(() => this.#sink?.commit?.());
  }

  /** Closes the sink. A writer that has failed stays registered, so that the failure is reported at exit. */
  #release(): void {
    const sink = this.#sink;
    this.#sink = undefined;
    try {
      sink?.close();
    } catch (cause) {
      this.#fail(cause);
    }
    if (!this.#failure) cancelFinishOnExit(this);
  }

  /** Runs `step`, and records its error instead of throwing it. */
  #attempt(step: () => void): void {
    try {
      step();
    } catch (cause) {
      this.#fail(cause);
    }
  }

  #fail(cause: unknown): void {
    const isStdoutClosed = this.#descriptor === STDOUT && codeOf(cause) === 'EPIPE';
    // The core reads `fd` to tell a closed stdout, which ends a program quietly, from any other broken pipe.
    const error = isStdoutClosed ? Object.assign(cause as Error, { fd: STDOUT }) : fileError('write', this.path, cause);
    this.#failure ??= { error, thrown: false };
    this.#registerForExit();
  }

  /** Skips an `io.stdout` that is not the process's: it buffers nothing, and its failure must not fail the process. */
  #registerForExit(): void {
    if (!this.#output) finishOnExit(this);
  }

  #throwIfUnusable(): void {
    this.#throwFailure();
    if (this.#closed) throw fileError('write', this.path, new Error('it has been closed'));
  }

  #throwFailure(): void {
    if (!this.#failure) return;
    this.#failure.thrown = true;
    throw this.#failure.error;
  }

  /**
   * Throws the failure once, so that the user hears of it. It stays quiet if the program was thrown the error and ends
   * with a non-zero exit code, since the program has then reported it, and if the reader of stdout has gone.
   */
  #throwUnreported(exitCode: number): void {
    const failure = this.#failure;
    if (!failure || failure.reported || codeOf(failure.error) === 'EPIPE' || (failure.thrown && exitCode !== 0)) return;
    failure.reported = true;
    throw failure.error;
  }
}
