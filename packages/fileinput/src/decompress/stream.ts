// Streaming decompression, for `fileInput`: the asynchronous backend, and the external programs that it runs.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { type Awaitable, isThenable } from '@spargear/core';
import { warn } from '../errors.js';
import type { NamedFile } from '../paths.js';
import type { Read } from '../source.js';
import { type Backend, CompressedInput, type Decompression } from './decoder.js';
import { decompress } from './dispatch.js';
import type { Compression } from './formats.js';
import type { Tool } from './tool.js';
import { loadXzEngine, type XzEngine } from './xz-engine.js';
import { inflateStream } from './zlib.js';

/** Decompresses a file, of which `head` has been read already. It reads no faster than the caller takes the output. */
export async function* decompressStream(
  format: Compression,
  file: NamedFile,
  head: Uint8Array,
  read: Read,
): AsyncGenerator<Uint8Array> {
  let child: ToolProcess | undefined;
  let warning: Awaitable<void> | undefined;
  const backend: Backend = {
    inflate: inflateStream,
    *loadXz() {
      let engine: XzEngine | undefined;
      yield loadXzEngine().then((loaded) => (engine = loaded));
      return engine;
    },
    run: (tool, input) => (child = new ToolProcess(tool, input)).output(),
    warn: (text, values) => void (warning = warn(file, text, values)),
  };
  try {
    for (const step of decompress(format, new CompressedInput(head, read), backend)) {
      if (isThenable(step)) await step;
      else if (step.length > 0) yield step;
    }
  } finally {
    await Promise.all([child?.exited, warning]);
  }
}

const MAX_QUEUED_BYTES = 16 * 2 ** 20;
const MAX_STDERR_LENGTH = 4096;

/** A running external decompressor. It gets input only while its output is awaited, so it never runs far ahead. */
class ToolProcess {
  /** Resolves when the process has exited, or has failed to start. */
  readonly exited: Promise<unknown>;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #input: CompressedInput;
  readonly #output: Uint8Array[] = [];
  #queuedBytes = 0;
  /** What `#feed` is doing: reading the file, or writing to the process. It is undefined between two chunks. */
  #feeding: 'reading' | 'writing' | 'done' | undefined;
  #ended: { readonly error?: unknown } | undefined;
  /** Ends the current `#wait`. */
  #wake: (() => void) | undefined;

  constructor(tool: Tool, input: CompressedInput) {
    const { spawn } = process.getBuiltinModule('node:child_process');
    const child = (this.#child = spawn(tool.file, tool.args, { windowsHide: true }));
    this.#input = input;
    this.exited = new Promise((resolve) => child.once('exit', resolve).on('error', resolve));
    let stderr = '';
    child.on('error', (cause) => this.#end(tool.cannotStart(cause)));
    child.on('close', (status, signal) => this.#end(status === 0 ? undefined : tool.failed(signal ?? status, stderr)));
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (stderr = (stderr + text).slice(0, MAX_STDERR_LENGTH)));
    child.stdout.on('data', (chunk: Buffer) => this.#enqueue(chunk));
    // Ignore a broken pipe: a program that stops reading explains why through its exit code.
    child.stdin.on('error', () => undefined);
  }

  /** Yields the process's output, and kills the process when the caller stops. */
  *output(): Decompression {
    try {
      while (this.#output.length > 0 || !this.#ended) {
        const chunk = this.#output.shift();
        this.#queuedBytes -= chunk?.length ?? 0;
        yield chunk ?? this.#wait();
      }
      if (this.#ended.error) throw this.#ended.error;
    } finally {
      this.#keepAlive(true);
      this.#child.kill('SIGKILL');
      for (const stream of this.#child.stdio) stream?.destroy();
    }
  }

  /** Lets the process work until it has output, needs input or ends. */
  async #wait(): Promise<void> {
    this.#keepAlive(true);
    this.#child.stdout.resume();
    if (!this.#feeding) this.#feed().catch((error: unknown) => this.#end(error));
    await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#keepAlive(false);
  }

  /** Passes one chunk of the file to the process. */
  async #feed(): Promise<void> {
    const { stdin } = this.#child;
    this.#feeding = 'reading';
    const chunk = await this.#input.takeAhead();
    this.#feeding = chunk ? 'writing' : 'done';
    if (!chunk) return void stdin.end();
    const failure = await new Promise((resolve) => stdin.write(chunk, resolve));
    this.#feeding = failure ? 'done' : undefined;
    this.#wake?.();
  }

  #enqueue(chunk: Uint8Array): void {
    this.#output.push(chunk);
    this.#queuedBytes += chunk.length;
    // Keep reading while a write to the process is pending. If the process blocked on its output, that write would
    // never finish, and would keep our program alive after it has left the loop.
    if (this.#feeding !== 'writing' || this.#queuedBytes > MAX_QUEUED_BYTES) this.#child.stdout.pause();
    this.#wake?.();
  }

  #end(error: unknown): void {
    this.#ended ??= { error };
    this.#wake?.();
  }

  /** Sets whether the process keeps Node running. A program may take a few lines and never close the iterator. */
  #keepAlive(on: boolean): void {
    const pipes = this.#child.stdio.filter((pipe) => pipe && !pipe.destroyed);
    // On Node the pipes are sockets, although their declared type has no `ref`.
    for (const handle of [this.#child, ...pipes] as Partial<Socket>[]) handle[on ? 'ref' : 'unref']?.();
  }
}
