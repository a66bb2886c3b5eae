// `FileInput.edit()`: passes each line through the program's function, and rewrites the files in which a line changed.
import { editError, readError } from '../errors.js';
import type { EditOptions, FileInputOptions, LineEditor } from '../options.js';
import type { PassState } from '../pass.js';
import { type NamedFile, STDIN } from '../paths.js';
import { type Destination, Replacement, toStdout } from './destinations.js';
import { loadFileType } from './filetype.js';
import { LineEnds, TextFile } from './text-file.js';

/** How much edited text is collected for one write. */
const WRITE_CHARACTERS = 65_536;

/** One call of `edit()`. It edits the files in order, and stops at the first failure. */
export class Edit implements PassState {
  ended = false;
  path: string;
  lineno = 0;
  filelineno = 0;
  readonly consumedPipes: Set<string>;
  #source: TextFile | undefined;
  #bytesOfEarlierFiles = 0;
  /** Set by `nextFile()`: the rest of the current file is copied unchanged. */
  #skipping = false;

  constructor(
    readonly files: readonly NamedFile[],
    readonly options: FileInputOptions & EditOptions,
    readonly editor: LineEditor,
    readonly consumedEarlier: ReadonlySet<string>,
  ) {
    this.path = files[0]!.path;
    this.consumedPipes = new Set(consumedEarlier);
  }

  get bytesRead(): number {
    return this.#bytesOfEarlierFiles + (this.#source?.reader.bytesRead ?? 0);
  }

  skipFile(): void {
    this.#skipping = true;
  }

  async end(): Promise<void> {
    this.ended = true;
    await this.#closeFile();
  }

  /** Edits every file, and resolves to the paths of those that changed. */
  async run(): Promise<string[]> {
    const changed: string[] = [];
    try {
      const FileType = await loadFileType();
      for (const file of this.files) {
        if (this.consumedEarlier.has(file.location)) throw readError(file, new Error('an earlier loop has used it up'));
        const isStdin = file.path === STDIN;
        if (isStdin) this.consumedPipes.add(STDIN);
        const destination = isStdin ? toStdout(FileType, file) : new Replacement(FileType, file, this.options.backup);
        try {
          if ((await this.#editFile(file, destination)) && !isStdin) changed.push(file.path);
        } finally {
          destination.close();
          await this.#closeFile();
        }
      }
      return changed;
    } finally {
      this.ended = true;
    }
  }

  /** Edits one file, and returns whether it wrote anything. Writing to a file starts only at the first changed line. */
  async #editFile(file: NamedFile, destination: Destination): Promise<boolean> {
    this.#throwIfClosed(file);
    const source = (this.#source = new TextFile(file, this.options));
    const ends = new LineEnds(this.options);
    [this.path, this.filelineno, this.#skipping] = [file.path, 0, false];
    let lines = await source.reader.next();
    let writing = file.path === STDIN;
    if (writing) destination.open(source.format);
    for (; lines; lines = await source.reader.next()) {
      let text = '';
      for (const line of lines) {
        const editing = this.#skipping ? line : this.#editLine(line, ends);
        // Await only a promise: an `await` for every line would take several times as long.
        const edited = typeof editing === 'string' ? editing : await editing;
        this.#throwIfClosed(file);
        if (!writing && edited === line) continue;
        if (!writing) await this.#startWriting(source, destination);
        writing = true;
        text += edited;
        if (text.length < WRITE_CHARACTERS) continue;
        destination.write(text);
        text = '';
      }
      if (writing) destination.write(text);
    }
    // Windows cannot replace a file that is open.
    await this.#closeFile();
    this.#throwIfClosed(file);
    if (writing) destination.commit();
    return writing;
  }

  #editLine(line: string, ends: LineEnds): string | Promise<string> {
    this.lineno++;
    this.filelineno++;
    const { editor } = this;
    const result = editor(ends.remove(line));
    if (typeof result === 'string' || result === null) return withEnd(result, ends);
    return Promise.resolve(result).then((text) => withEnd(text, ends));
  }

  /** Opens the destination, and copies the lines before the first change. They are read again, to save memory. */
  async #startWriting({ file, format }: TextFile, destination: Destination): Promise<void> {
    destination.open(format);
    const { reader } = new TextFile(file, this.options);
    try {
      for (let left = this.filelineno - 1, lines; left > 0 && (lines = await reader.next()); left -= lines.length) {
        destination.write(lines.slice(0, left).join(''));
      }
    } finally {
      await reader.close();
    }
  }

  /** Throws after `close()`. A closed reader looks like the end of its file, and half a file must not be committed. */
  #throwIfClosed(file: NamedFile): void {
    if (this.ended) throw editError(file, new Error('the input was closed before edit() had finished'));
  }

  async #closeFile(): Promise<void> {
    const reader = this.#source?.reader;
    this.#bytesOfEarlierFiles = this.bytesRead;
    this.#source = undefined;
    // Nothing is lost if a file that was only read fails to close.
    await reader?.close().catch(() => undefined);
  }
}

/**
 * Adds the line end to the editor's result. `undefined` is an error, so that a forgotten `return` cannot empty a file.
 */
function withEnd(text: unknown, ends: LineEnds): string {
  if (typeof text === 'string') return ends.restore(text);
  if (text === null) return '';
  throw new TypeError(`edit() needs a string for each line, or null to drop it, not ${typeof text}`);
}
