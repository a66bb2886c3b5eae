import { readError } from '../file-reader.js';
import type { EditOptions, FileInputOptions, LineEditor } from '../options.js';
import type { Progress } from '../pass.js';
import { type NamedFile, STDIN } from '../paths.js';
import { type Destination, editError, Replacement, toStdout } from './destinations.js';
import { loadFileType } from './filetype.js';
import { LineEnds, TextFile } from './text-file.js';

const WRITE_CHARACTERS = 65_536;

/** One call of `edit()`. It goes from file to file, and stops at the first failure. */
export class Edit implements Progress {
  ended = false;
  path: string;
  lineno = 0;
  filelineno = 0;
  readonly pipesRead: Set<string>;
  #source: TextFile | undefined;
  #bytesOfEarlierFiles = 0;
  /** The rest of the file stays as it is. */
  #skipping = false;

  constructor(
    readonly files: readonly NamedFile[],
    readonly options: FileInputOptions & EditOptions,
    readonly editor: LineEditor,
    readonly usedUp: ReadonlySet<string>,
  ) {
    this.path = files[0]!.path;
    this.pipesRead = new Set(usedUp);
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

  /** Resolves to the paths of the files that it has replaced. */
  async run(): Promise<string[]> {
    const changed: string[] = [];
    try {
      const FileType = await loadFileType();
      for (const file of this.files) {
        if (this.usedUp.has(file.location)) throw readError(file, new Error('an earlier loop has used it up'));
        const isStdin = file.path === STDIN;
        if (isStdin) this.pipesRead.add(STDIN);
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

  /** Says whether anything was written. For a file, nothing is before a line has changed. */
  async #editFile(file: NamedFile, destination: Destination): Promise<boolean> {
    this.#checkOpen(file);
    const source = (this.#source = new TextFile(file, this.options));
    const ends = new LineEnds(this.options);
    [this.path, this.filelineno, this.#skipping] = [file.path, 0, false];
    let lines = await source.reader.next();
    let writing = file.path === STDIN;
    if (writing) destination.open(source.form);
    for (; lines; lines = await source.reader.next()) {
      let text = '';
      for (const line of lines) {
        const editing = this.#skipping ? line : this.#editLine(line, ends);
        // Waiting for every line would take several times as long.
        const edited = typeof editing === 'string' ? editing : await editing;
        this.#checkOpen(file);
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
    this.#checkOpen(file);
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

  /** The lines before the first change are read again, rather than held. */
  async #startWriting({ file, form }: TextFile, destination: Destination): Promise<void> {
    destination.open(form);
    const { reader } = new TextFile(file, this.options);
    try {
      for (let left = this.filelineno - 1, lines; left > 0 && (lines = await reader.next()); left -= lines.length) {
        destination.write(lines.slice(0, left).join(''));
      }
    } finally {
      await reader.close();
    }
  }

  /** A reader that has been closed looks as if its file had ended. */
  #checkOpen(file: NamedFile): void {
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

/** A forgotten `return` must not empty a file. */
function withEnd(text: unknown, ends: LineEnds): string {
  if (typeof text === 'string') return ends.restore(text);
  if (text === null) return '';
  throw new TypeError(`edit() needs a string for each line, or null to drop it, not ${typeof text}`);
}
