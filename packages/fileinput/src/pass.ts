import { FileReader, readError } from './file-reader.js';
import type { FileInputOptions } from './options.js';
import { type NamedFile, STDIN } from './paths.js';
import { isReadOnce, sizeOf } from './source.js';

const DONE: IteratorReturnResult<undefined> = Object.freeze({ value: undefined, done: true });

/** `earlier` is the pass before it, if there was one. */
export function startPass(files: readonly NamedFile[], options: FileInputOptions, earlier: Pass | undefined): Pass {
  return new Pass(files, options, earlier?.pipesRead ?? new Set());
}

export function totalSize(files: readonly NamedFile[]): number | undefined {
  let total = 0;
  for (const [index, file] of files.entries()) {
    // A second `-` finds stdin at its end.
    if (file.path === STDIN && index > files.findIndex(({ path }) => path === STDIN)) continue;
    const size = sizeOf(file);
    if (size === undefined) return undefined;
    total += size;
  }
  return total;
}

/** One reading of all the files, from the first line to the last or to a `break`. */
export class Pass {
  ended = false;
  /** Of the line given out last. */
  path: string;
  lineno = 0;
  #linenoBeforeFile = 0;
  /** The file that `path` and `filelineno` describe. */
  #current: FileReader | undefined;
  /** The open file, which may not have given a line yet. */
  #reader: FileReader | undefined;
  #opened = 0;
  #bytesOfEarlierFiles = 0;
  /** Lines that have been read; those before `#index` have been given out. */
  #lines: string[] = [];
  #index = 0;
  #filling: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  /** `usedUp` holds the pipes that earlier passes have read. */
  constructor(
    readonly files: readonly NamedFile[],
    readonly options: FileInputOptions,
    readonly usedUp: ReadonlySet<string>,
  ) {
    this.path = files[0]!.path;
  }

  get filelineno(): number {
    return this.lineno - this.#linenoBeforeFile;
  }

  get bytesRead(): number {
    return this.#bytesOfEarlierFiles + (this.#reader?.bytesRead ?? 0);
  }

  /** What the next pass cannot read again. */
  get pipesRead(): Set<string> {
    const pipes = this.files.slice(0, this.#opened).filter(isReadOnce);
    return new Set([...this.usedUp, ...pipes.map(({ location }) => location)]);
  }

  lines(): AsyncIterableIterator<string> {
    return iterator(this, () => this.nextLine());
  }

  batches(): AsyncIterableIterator<string[]> {
    return iterator(this, () => this.nextBatch());
  }

  // This runs once for each line. An async generator in its place would take twice as long.
  nextLine(): Promise<IteratorResult<string, undefined>> {
    if (this.#index < this.#lines.length) {
      this.lineno++;
      return Promise.resolve({ value: this.#lines[this.#index++]!, done: false });
    }
    return this.ended ? Promise.resolve(DONE) : this.#fill().then(() => this.nextLine());
  }

  async nextBatch(): Promise<IteratorResult<string[], undefined>> {
    while (this.#index === this.#lines.length) {
      if (this.ended) return DONE;
      await this.#fill();
    }
    const batch = this.#index === 0 ? this.#lines : this.#lines.slice(this.#index);
    this.#hold([]);
    this.lineno += batch.length;
    return { value: batch, done: false };
  }

  skipFile(): void {
    const reader = this.#reader;
    if (!reader || reader !== this.#current) return;
    // What was skipped counts as read, so that a progress display reaches its end.
    const skipped = (sizeOf(reader.file) ?? 0) - reader.bytesRead;
    this.#bytesOfEarlierFiles += Math.max(skipped, 0);
    this.#closeFile();
  }

  async end(): Promise<IteratorReturnResult<undefined>> {
    this.ended = true;
    this.#closeFile();
    await this.#closing;
    return DONE;
  }

  /** Calls that overlap share one read. */
  #fill(): Promise<void> {
    return (this.#filling ??= this.#readLines().finally(() => (this.#filling = undefined)));
  }

  async #readLines(): Promise<void> {
    try {
      for (await this.#closing; !this.ended; await this.#closing) {
        if (!this.#reader && this.#opened === this.files.length) return void (await this.end());
        const reader = (this.#reader ??= this.#openNext());
        const lines = await reader.next();
        if (lines && !reader.closed) return this.#accept(reader, lines);
        this.#closeFile();
      }
    } catch (error) {
      await this.end();
      throw error;
    }
  }

  #openNext(): FileReader {
    const file = this.files[this.#opened++]!;
    if (this.usedUp.has(file.location)) throw readError(file, new Error('an earlier loop has used it up'));
    return new FileReader(file, this.options);
  }

  #accept(reader: FileReader, lines: string[]): void {
    this.#hold(lines);
    if (reader === this.#current) return;
    this.#current = reader;
    this.path = reader.file.path;
    this.#linenoBeforeFile = this.lineno;
  }

  #hold(lines: string[]): void {
    this.#lines = lines;
    this.#index = 0;
  }

  #closeFile(): void {
    const reader = this.#reader;
    if (!reader) return;
    this.#reader = undefined;
    this.#hold([]);
    this.#bytesOfEarlierFiles += reader.bytesRead;
    // Nothing is lost if a file that was only read fails to close.
    this.#closing = reader.close().catch(() => undefined);
  }
}

function iterator<Item>(pass: Pass, next: () => Promise<IteratorResult<Item>>): AsyncIterableIterator<Item> {
  return {
    next,
    return: () => pass.end(),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
