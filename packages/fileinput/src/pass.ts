// One pass over the files of a `FileInput`: opens each in turn, hands out its lines or chunks, and counts them.
import { readError } from './errors.js';
import { FileReader, type ItemReader } from './file-reader.js';
import { type NamedFile, STDIN } from './paths.js';
import { isReadOnce, sizeOf } from './source.js';

const DONE: IteratorReturnResult<undefined> = Object.freeze({ value: undefined, done: true });

/** The position and the controls of a loop or an edit, which `FileInput` exposes to the program. */
export interface PassState {
  readonly ended: boolean;
  readonly path: string;
  readonly lineno: number;
  readonly filelineno: number;
  readonly bytesRead: number;
  /** The locations of the pipes, and of stdin, that have been read and so cannot be read by a later pass. */
  readonly consumedPipes: ReadonlySet<string>;
  skipFile(): void;
  end(): Promise<void>;
}

/** The sum of the files' sizes, or `undefined` if any size is unknown. */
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

/** One loop over all the files, until their end or a `break`. An item is a line, or a chunk of bytes. */
export class Pass<Item> implements PassState {
  ended = false;
  /** The path of the file that the latest item came from. */
  path: string;
  lineno = 0;
  #linenoBeforeFile = 0;
  /** The file that `path` and `filelineno` describe. */
  #current: FileReader<Item> | undefined;
  /** The open file. It differs from `#current` until it has produced an item. */
  #reader: FileReader<Item> | undefined;
  /** How many of the files have been opened. */
  #opened = 0;
  #bytesOfEarlierFiles = 0;
  /** The items that have been read. Those before `#index` have been handed out. */
  #items: Item[] = [];
  #index = 0;
  #filling: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  /** `consumedEarlier` holds the locations of the pipes that earlier passes have read. */
  constructor(
    readonly files: readonly NamedFile[],
    readonly readItems: ItemReader<Item>,
    readonly consumedEarlier: ReadonlySet<string>,
  ) {
    this.path = files[0]!.path;
  }

  get filelineno(): number {
    return this.lineno - this.#linenoBeforeFile;
  }

  get bytesRead(): number {
    return this.#bytesOfEarlierFiles + (this.#reader?.bytesRead ?? 0);
  }

  get consumedPipes(): Set<string> {
    const pipes = this.files.slice(0, this.#opened).filter(isReadOnce);
    return new Set([...this.consumedEarlier, ...pipes.map(({ location }) => location)]);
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
    this.#setItems([]);
    this.lineno += batch.length;
    return { value: batch, done: false };
  }

  skipFile(): void {
    const reader = this.#reader;
    if (!reader || reader !== this.#current) return;
    // Skipped bytes count as read, so that a progress display reaches 100%.
    const skipped = (sizeOf(reader.file) ?? 0) - reader.bytesRead;
    this.#bytesOfEarlierFiles += Math.max(skipped, 0);
    this.#closeFile();
  }

  async end(): Promise<void> {
    this.ended = true;
    this.#closeFile();
    await this.#closing;
  }

  /** Reads the next items into `#items`. Calls that overlap share one read. */
  #fill(): Promise<void> {
    return (this.#filling ??= this.#readItems().finally(() => (this.#filling = undefined)));
  }

  async #readItems(): Promise<void> {
    try {
      for (await this.#closing; !this.ended; await this.#closing) {
        if (!this.#reader && this.#opened === this.files.length) return await this.end();
        const reader = (this.#reader ??= this.#openNext());
        const items = await reader.next();
        if (items && !reader.closed) return this.#startBatch(reader, items);
        this.#closeFile();
      }
    } catch (error) {
      await this.end();
      throw error;
    }
  }

  #openNext(): FileReader<Item> {
    const file = this.files[this.#opened++]!;
    if (this.consumedEarlier.has(file.location)) throw readError(file, new Error('an earlier loop has used it up'));
    return new FileReader(file, this.readItems);
  }

  #startBatch(reader: FileReader<Item>, items: Item[]): void {
    this.#setItems(items);
    if (reader === this.#current) return;
    this.#current = reader;
    this.path = reader.file.path;
    this.#linenoBeforeFile = this.lineno;
  }

  #setItems(items: Item[]): void {
    this.#items = items;
    this.#index = 0;
  }

  #closeFile(): void {
    const reader = this.#reader;
    if (!reader) return;
    this.#reader = undefined;
    this.#setItems([]);
    this.#bytesOfEarlierFiles += reader.bytesRead;
    // Nothing is lost if a file that was only read fails to close.
    this.#closing = reader.close().catch(() => undefined);
  }
}

/** An iterator whose `return`, which a `break` calls, ends the pass. */
function iterator<Item>(pass: PassState, next: () => Promise<IteratorResult<Item>>): AsyncIterableIterator<Item> {
  return {
    next,
    return: () => pass.end().then(() => DONE),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
