// The life of one output: opened late, written in order, and finished according to how the program ended.
import type { Outcome, Output } from '@spargear/core';
import { atomicSink } from './atomic.js';
import type { TextSettings } from './decode.js';
import { createEncoder, type Encoder } from './encode.js';
import { type Unfinished, unwatch, watch } from './exit.js';
import type { WriteMode } from './paths.js';
import { Pipes } from './pipes.js';
import { descriptorSink, fileSink, isProcessStdout, outputSink, type Sink, stdoutSink } from './sinks.js';
import { STANDARD, type Target } from './standard.js';
import { codeOf, fileError } from './system.js';

interface WriteSettings {
  readonly mode: WriteMode;
  readonly atomic: boolean;
  readonly encoding: string | undefined;
  readonly encoder: Encoder;
}

const STDOUT = 1;
const FLAGS = { w: 'w', a: 'a', x: 'wx' };
/** So many writes in one turn of the event loop go straight out. The rest of a longer burst is gathered. */
const DIRECT_WRITES = 100;
const BUFFER_BYTES = 65_536;

export function createWriter(target: Target, mode: WriteMode, atomic: boolean, text: TextSettings): Writer {
  return new Writer(target, { mode, atomic, encoding: text.encoding, encoder: createEncoder(text) });
}

export class Writer implements Unfinished {
  readonly path: string;
  readonly atomic: boolean;
  readonly pipes = new Pipes();
  readonly #location: string;
  readonly #descriptor: number | undefined;
  /** What `-` stands for, if not the process's own stdout. */
  readonly #output: Output | undefined;
  #sink: Sink | undefined;
  #closed = false;
  /** Stdout is never buffered, because `console.log` would overtake it. */
  #mayBuffer: boolean;
  #buffer: Uint8Array | undefined;
  #buffered = 0;
  #writesThisTurn = 0;
  /** After one failure the file has a hole in it, so everything later fails too. */
  #failure: { readonly error: unknown; thrown: boolean; reported?: boolean } | undefined;

  constructor(
    { path, location, descriptor, io }: Target,
    readonly settings: WriteSettings,
  ) {
    this.path = path;
    this.#output = io && !isProcessStdout(io.stdout) ? io.stdout : undefined;
    this.#descriptor = io ? STDOUT : descriptor;
    this.#mayBuffer = this.#descriptor === undefined;
    this.#location = location;
    this.atomic = settings.atomic && this.#descriptor === undefined;
  }

  open(): void {
    this.#checkUsable();
    if (!this.#sink) this.#attempt(() => this.#open());
    this.#throwFailure();
  }

  write(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
      throw new TypeError(`write() takes a string or a Uint8Array, not ${data === null ? 'null' : typeof data}`);
    }
    this.#checkUsable();
    this.#attempt(() => {
      const bytes = typeof data === 'string' ? this.settings.encoder.encode(data) : data;
      if (!this.#sink) this.#open();
      this.#put(bytes);
    });
    this.#throwFailure();
  }

  flush(): void {
    this.#attempt(() => this.#drain());
    this.#throwFailure();
  }

  /** An atomic file stays a draft: this may be a `finally` block, on the way out with an error. */
  close(): void {
    if (this.#closed) return;
    this.#closed = this.path !== STANDARD;
    const known = this.#failure?.thrown;
    this.#attempt(() => this.#drain());
    if (!this.#sink?.commit && this.#closed) this.#release();
    // Throwing it again would hide what a `catch` block has made of it.
    if (!known) this.#throwFailure();
  }

  commit(): void {
    this.close();
    this.#publish();
    this.#release();
    this.#throwFailure();
  }

  /** Does all of `finish` but the replacing of the target. */
  prepare({ ok, exitCode }: Outcome): void {
    this.#closed = this.path !== STANDARD;
    const isDraft = this.#sink?.commit !== undefined;
    if (ok || !isDraft) this.#attempt(() => this.#drain());
    if (ok) this.#stage();
    if (!isDraft) this.#release();
    this.#throwUnreported(exitCode);
  }

  finish(outcome: Outcome): void {
    try {
      this.prepare(outcome);
      if (outcome.ok) this.#publish();
    } finally {
      this.#release();
      unwatch(this);
    }
    this.#throwUnreported(outcome.exitCode);
  }

  finishAtExit(outcome: Outcome): void {
    if (this.atomic) this.finish(outcome);
  }

  prepareAtExit(outcome: Outcome): void {
    if (this.#sink?.commit && outcome.signal && outcome.exitCode === 0) {
      this.#fail(new Error(`interrupted by ${outcome.signal}, so it was left as it was`));
    }
    if (this.atomic) return this.prepare(outcome);
    // The file stays open for the program's own exit listeners.
    this.#mayBuffer = false;
    this.#attempt(() => this.#drain());
    this.#throwUnreported(outcome.exitCode);
  }

  #open(): void {
    const { mode, encoding, encoder } = this.settings;
    this.#watch();
    if (this.#output) this.#sink = outputSink(this.#output, encoding);
    else if (this.#descriptor === STDOUT) this.#sink = stdoutSink();
    else if (this.#descriptor !== undefined) this.#sink = descriptorSink(this.#descriptor, this.#location, FLAGS[mode]);
    else this.#sink = this.atomic ? atomicSink(this.#location, mode) : fileSink(this.#location, FLAGS[mode]);
    if (encoder.mark && this.#sink.empty) this.#sink.write(encoder.mark);
  }

  #put(bytes: Uint8Array): void {
    if (this.#mayBuffer && this.#writesThisTurn++ === 0) process.nextTick(() => this.#endTurn());
    const gather = this.#mayBuffer && this.#writesThisTurn > DIRECT_WRITES && bytes.length < BUFFER_BYTES;
    if (!gather || this.#buffered + bytes.length > BUFFER_BYTES) this.#drain();
    if (!gather) return this.#sink!.write(bytes);
    (this.#buffer ??= new Uint8Array(BUFFER_BYTES)).set(bytes, this.#buffered);
    this.#buffered += bytes.length;
  }

  #endTurn(): void {
    this.#writesThisTurn = 0;
    this.#attempt(() => this.#drain());
  }

  #drain(): void {
    const size = this.#buffered;
    this.#buffered = 0;
    if (size > 0) this.#sink?.write(this.#buffer!.subarray(0, size));
  }

  #stage(): void {
    if (this.pipes.underWay) this.#fail(new Error('a stream was still being piped into it; await pipeline(…) first'));
    if (!this.#failure) this.#attempt(() => this.#sink?.stage?.());
  }

  #publish(): void {
    this.#stage();
    if (!this.#failure) this.#attempt(() => this.#sink?.commit?.());
  }

  #release(): void {
    const sink = this.#sink;
    this.#sink = undefined;
    try {
      sink?.close();
    } catch (cause) {
      this.#fail(cause);
    }
    if (!this.#failure) unwatch(this);
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (cause) {
      this.#fail(cause);
    }
  }

  #fail(cause: unknown): void {
    const readerGone = this.#descriptor === STDOUT && codeOf(cause) === 'EPIPE';
    // By its descriptor the core tells a closed stdout, which ends a program quietly, from any other broken pipe.
    const error = readerGone ? Object.assign(cause as Error, { fd: STDOUT }) : fileError('write', this.path, cause);
    this.#failure ??= { error, thrown: false };
    this.#watch();
  }

  /** A replaced stdout holds nothing back, and its failure is not the process's. */
  #watch(): void {
    if (!this.#output) watch(this);
  }

  #checkUsable(): void {
    this.#throwFailure();
    if (this.#closed) throw fileError('write', this.path, new Error('it has been closed'));
  }

  #throwFailure(): void {
    if (!this.#failure) return;
    this.#failure.thrown = true;
    throw this.#failure.error;
  }

  /** A program that was thrown the failure and then failed has had its say. One that swallowed it has not. */
  #throwUnreported(exitCode: number): void {
    const failure = this.#failure;
    if (!failure || failure.reported || codeOf(failure.error) === 'EPIPE' || (failure.thrown && exitCode !== 0)) return;
    failure.reported = true;
    throw failure.error;
  }
}
