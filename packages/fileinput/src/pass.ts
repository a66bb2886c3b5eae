import { type Cut, FileReader, readError } from './file-reader.js';
import { type NamedFile, STDIN } from './paths.js';
import { isReadOnce, sizeOf } from './source.js';

const DONE: IteratorReturnResult<undefined> = Object.freeze({ value: undefined, done: true });

/** A loop or an edit, as `FileInput` sees it. */
export interface Progress {
  readonly ended: boolean;
  readonly path: string;
  readonly lineno: number;
  readonly filelineno: number;
  readonly bytesRead: number;
  /** What the next pass cannot read again. */
  readonly pipesRead: ReadonlySet<string>;
  skipFile(): void;
  end(): Promise<void>;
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

/** One reading of all the files, from the first line or chunk to the last, or to a `break`. */
export class Pass<Item> implements Progress {
  ended = false;
  /** Of the line given out last. */
  path: string;
  lineno = 0;
  #linenoBeforeFile = 0;
  /** The file that `path` and `filelineno` describe. */
  #current: FileReader<Item> | undefined;
  /** The open file, which may not have given a line yet. */
  #reader: FileReader<Item> | undefined;
  #opened = 0;
  #bytesOfEarlierFiles = 0;
  /** Items that have been read; those before `#index` have been given out. */
  #items: Item[] = [];
  #index = 0;
  #filling: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  /** `usedUp` holds the pipes that earlier passes have read. */
  constructor(
    readonly files: readonly NamedFile[],
    readonly cut: Cut<Item>,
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

  get pipesRead(): Set<string> {
    const pipes = this.files.slice(0, this.#opened).filter(isReadOnce);
    return new Set([...this.usedUp, ...pipes.map(({ location }) => location)]);
  }

  items(): AsyncIterableIterator<Item> {
    return iterator(this, () => this.nextItem());
  }

  batches(): AsyncIterableIterator<Item[]> {
    return iterator(this, () => this.nextBatch());
  }

  // This runs once for each line. An async generator in its place would take twice as long.
  nextItem(): Promise<IteratorResult<Item, undefined>> {
    if (this.#index < this.#items.length) {
      this.lineno++;
      return Promise.resolve({ value: this.#items[this.#index++]!, done: false });
    }
    return this.ended ? Promise.resolve(DONE) : this.#fill().then(() => this.nextItem());
  }

  async nextBatch(): Promise<IteratorResult<Item[], undefined>> {
    while (this.#index === this.#items.length) {
      if (this.ended) return DONE;
      await this.#fill();
    }
    const batch = this.#index === 0 ? this.#items : this.#items.slice(this.#index);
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

  async end(): Promise<void> {
    this.ended = true;
    this.#closeFile();
    await this.#closing;
  }

  /** Calls that overlap share one read. */
  #fill(): Promise<void> {
    return (this.#filling ??= this.#readItems().finally(() => (this.#filling = undefined)));
  }

  async #readItems(): Promise<void> {
    try {
      for (await this.#closing; !this.ended; await this.#closing) {
        if (!this.#reader && this.#opened === this.files.length) return await this.end();
        const reader = (this.#reader ??= this.#openNext());
        const items = await reader.next();
        if (items && !reader.closed) return this.#accept(reader, items);
        this.#closeFile();
      }
    } catch (error) {
      await this.end();
      throw error;
    }
  }

  #openNext(): FileReader<Item> {
    const file = this.files[this.#opened++]!;
    if (this.usedUp.has(file.location)) throw readError(file, new Error('an earlier loop has used it up'));
    return new FileReader(file, this.cut);
  }

  #accept(reader: FileReader<Item>, items: Item[]): void {
    this.#hold(items);
    if (reader === this.#current) return;
    this.#current = reader;
    this.path = reader.file.path;
    this.#linenoBeforeFile = this.lineno;
  }

  #hold(items: Item[]): void {
    this.#items = items;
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

function iterator<Item>(pass: Progress, next: () => Promise<IteratorResult<Item>>): AsyncIterableIterator<Item> {
  return {
    next,
    return: () => pass.end().then(() => DONE),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
