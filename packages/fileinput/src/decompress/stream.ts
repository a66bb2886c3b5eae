import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { warn } from '../errors.js';
import type { NamedFile } from '../paths.js';
import type { Read } from '../source.js';
import { type Engines, Input, type Unpacking } from './decoder.js';
import { unpack } from './dispatch.js';
import type { Compression } from './formats.js';
import type { Tool } from './tool.js';
import { loadXzEngine, type XzEngine } from './xz-engine.js';
import { inflateStream } from './zlib.js';

/** Decompresses a file that starts with `head`, no faster than the result is taken. */
export async function* unpackStream(
  format: Compression,
  { path, io }: NamedFile,
  head: Uint8Array,
  read: Read,
): AsyncGenerator<Uint8Array> {
  let child: ToolProcess | undefined;
  const engines: Engines = {
    inflate: inflateStream,
    *loadXz() {
      let engine: XzEngine | undefined;
      yield loadXzEngine().then((loaded) => (engine = loaded));
      return engine;
    },
    run: (tool, input) => (child = new ToolProcess(tool, input)).output(),
    warn: (message) => warn(io, path, message),
  };
  try {
    for (const step of unpack(format, new Input(head, read), engines)) {
      if (step instanceof Promise) await step;
      else if (step.length > 0) yield step;
    }
  } finally {
    await child?.gone;
  }
}

const MOST_HELD_BYTES = 16 * 2 ** 20;
const MOST_STDERR = 4096;

/** A tool at work on a stream. It is fed only while its output is awaited, so it goes no faster than its reader. */
class ToolProcess {
  /** Settles once the process has gone. */
  readonly gone: Promise<unknown>;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #input: Input;
  readonly #output: Uint8Array[] = [];
  #heldBytes = 0;
  #feeding: 'reading' | 'writing' | 'over' | undefined;
  #ended: { readonly error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(tool: Tool, input: Input) {
    const { spawn } = process.getBuiltinModule('node:child_process');
    const child = (this.#child = spawn(tool.file, tool.args, { windowsHide: true }));
    this.#input = input;
    this.gone = new Promise((resolve) => child.once('exit', resolve).on('error', resolve));
    let stderr = '';
    child.on('error', (cause) => this.#end(tool.cannotStart(cause)));
    child.on('close', (status, signal) => this.#end(status === 0 ? undefined : tool.failed(signal ?? status, stderr)));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(0, MOST_STDERR)));
    child.stdout.on('data', (chunk: Buffer) => this.#hold(chunk));
    // A tool that stops reading says why by its status.
    child.stdin.on('error', () => undefined);
  }

  *output(): Unpacking {
    try {
      while (this.#output.length > 0 || !this.#ended) {
        const chunk = this.#output.shift();
        this.#heldBytes -= chunk?.length ?? 0;
        yield chunk ?? this.#wait();
      }
      if (this.#ended.error) throw this.#ended.error;
    } finally {
      this.#keepAlive(true);
      this.#child.kill('SIGKILL');
      for (const stream of this.#child.stdio) stream?.destroy();
    }
  }

  async #wait(): Promise<void> {
    this.#keepAlive(true);
    this.#child.stdout.resume();
    if (!this.#feeding) this.#feed().catch((error: unknown) => this.#end(error));
    await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#keepAlive(false);
  }

  async #feed(): Promise<void> {
    const { stdin } = this.#child;
    this.#feeding = 'reading';
    const chunk = await this.#input.takeAhead();
    this.#feeding = chunk ? 'writing' : 'over';
    if (!chunk) return void stdin.end();
    const failure = await new Promise((resolve) => stdin.write(chunk, resolve));
    this.#feeding = failure ? 'over' : undefined;
    this.#wake?.();
  }

  #hold(chunk: Uint8Array): void {
    this.#output.push(chunk);
    this.#heldBytes += chunk.length;
    // A write that the tool is too blocked to take would keep alive a program that has lost interest.
    if (this.#feeding !== 'writing' || this.#heldBytes > MOST_HELD_BYTES) this.#child.stdout.pause();
    this.#wake?.();
  }

  #end(error: unknown): void {
    this.#ended ??= { error };
    this.#wake?.();
  }

  /** A program may take a few lines from an iterator and never close it. It must still be able to end. */
  #keepAlive(on: boolean): void {
    const pipes = this.#child.stdio.filter((pipe) => pipe && !pipe.destroyed);
    // On Node they are sockets, whatever their type says.
    for (const handle of [this.#child, ...pipes] as Partial<Socket>[]) handle[on ? 'ref' : 'unref']?.();
  }
}
