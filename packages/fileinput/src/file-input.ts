import { DefinitionError, expandHome, expandWildcards, processIo, type WholeIo } from '@spargear/core';
import { Edit } from './edit/edit.js';
import { chunksOf, contentOf, type Cut } from './file-reader.js';
import { linesIn } from './lines.js';
import {
  checkEdit,
  checkFileInputOptions,
  type EditOptions,
  type FileInputOptions,
  type LineEditor,
} from './options.js';
import { Pass, type Progress, totalSize } from './pass.js';
import { locate, type NamedFile, pathsIn, readablePath, STDIN } from './paths.js';

type Use = 'a loop over lines' | 'chunks()' | 'edit()';

/**
 * The lines of many files, as one sequence. One file is open at a time, and leaving the loop closes it.
 * A file that cannot be read, decompressed or decoded throws a `CliError`.
 * @example for await (const line of infiles) console.log(`${infiles.filename}:${infiles.filelineno}: ${line}`);
 */
export class FileInput implements AsyncIterable<string> {
  /** Lets `type: FileInput` stand for `fileInput()`. */
  static get argSpec(): FileInputSpec {
    return fileInput();
  }

  /** In the order of reading; `-` is stdin. */
  readonly paths: readonly string[];
  readonly #files: readonly NamedFile[];
  readonly #options: FileInputOptions;
  #pass: Progress | undefined;
  #use: Use | undefined;
  #total: { readonly bytes: number | undefined } | undefined;

  /** No paths means stdin, which is that of `io`. */
  constructor(paths: readonly string[] = [], options: FileInputOptions = {}, io: WholeIo = processIo) {
    checkFileInputOptions('FileInput', options);
    this.paths = paths.length > 0 ? [...paths] : [STDIN];
    this.#files = this.paths.map((path) => locate(path, io));
    this.#options = { ...options };
  }

  /** The path of the file that the latest line came from. */
  get filename(): string {
    return this.#pass?.path ?? this.paths[0]!;
  }

  /** The number of the latest line among all the lines, from 1. */
  get lineno(): number {
    return this.#use === 'chunks()' ? 0 : (this.#pass?.lineno ?? 0);
  }

  /** The number of the latest line in its own file, from 1. */
  get filelineno(): number {
    return this.#use === 'chunks()' ? 0 : (this.#pass?.filelineno ?? 0);
  }

  /** How much of `totalBytes` has been read or skipped. */
  get bytesRead(): number {
    return this.#pass?.bytesRead ?? 0;
  }

  /** The size of all the files as stored, so before decompression. `undefined` if one is a pipe or a device. */
  get totalBytes(): number | undefined {
    return (this.#total ??= { bytes: totalSize(this.#files) }).bytes;
  }

  /** Skips the rest of the file that the latest line came from. Its unread lines do not count in `lineno`. */
  nextFile(): void {
    this.#pass?.skipFile();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    return this.#lines().items();
  }

  /** The same lines in arrays, which is faster. An array is never empty, and never spans two files. */
  batches(): AsyncIterableIterator<string[]> {
    return this.#lines().batches();
  }

  /** The bytes of the files, decompressed if `decompress` is set. A chunk is never empty, and never spans two files. */
  chunks(): AsyncIterableIterator<Buffer> {
    return this.#openPass('chunks()', (file, read) => chunksOf(file, read, !!this.#options.decompress)).items();
  }

  /**
   * Rewrites each file in place, whole or not at all, and stdin to stdout. Resolves to the paths that have changed.
   * It needs the package `@spargear/filetype`.
   * @example await infiles.edit((line) => (line.startsWith('#') ? null : line.trimEnd()), { backup: '.bak' });
   */
  async edit(editor: LineEditor, options: EditOptions = {}): Promise<string[]> {
    checkEdit(editor, options);
    if (this.#pass?.ended === false) throw this.#busy('edit()');
    const edit = new Edit(this.#files, { ...this.#options, ...options }, editor, this.#pass?.pipesRead ?? new Set());
    [this.#pass, this.#use] = [edit, 'edit()'];
    return edit.run();
  }

  /** Ends the loop under way, and closes its file. Stdin stays open. */
  async close(): Promise<void> {
    await this.#pass?.end();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #lines(): Pass<string> {
    const options = this.#options;
    return this.#openPass('a loop over lines', (file, read) =>
      linesIn(contentOf(file, read, !!options.decompress), options),
    );
  }

  /** A loop that begins after another has ended starts again from the first file. */
  #openPass<Item>(use: Use, cut: Cut<Item>): Pass<Item> {
    if (!this.#pass || this.#pass.ended) {
      [this.#pass, this.#use] = [new Pass(this.#files, cut, this.#pass?.pipesRead ?? new Set()), use];
    }
    if (this.#use !== use) throw this.#busy(use);
    return this.#pass as Pass<Item>;
  }

  #busy(use: Use): Error {
    return new DefinitionError(`FileInput: ${use} cannot start while ${this.#use} is under way`);
  }
}

/** What {@link fileInput} returns. */
export interface FileInputSpec {
  readonly name: string;
  readonly names: readonly ['infiles'];
  readonly default: '-';
  readonly help: string;
  readonly completer: 'files';
  expand?(text: string): string[];
  withIo?(io: WholeIo): FileInputSpec;
  fromString(path: string): string;
  postProcess(paths: unknown): FileInput;
  close(input: unknown): unknown;
}

/**
 * A type that turns all of an argument's paths into one {@link FileInput}. No path at all means stdin.
 * @example parser.addPositionalList({ type: fileInput({ decompress: true }) })
 */
export function fileInput(options: FileInputOptions = {}): FileInputSpec {
  checkFileInputOptions('fileInput', options);
  const conversions = conversionsFor(options, processIo);
  return {
    name: 'file',
    names: ['infiles'],
    default: STDIN,
    help: `files to read${options.decompress ? ', compressed or not' : ''}; - or none means standard input`,
    completer: 'files',
    expand: expandWildcards,
    ...conversions,
    close: (input) => (input as FileInput).close(),
    withIo(io) {
      // A program may have spread this spec into one with conversions of its own, and those stay.
      const bound = conversionsFor(options, io);
      const spec = { ...this };
      if (this.fromString === conversions.fromString) spec.fromString = bound.fromString;
      if (this.postProcess === conversions.postProcess) spec.postProcess = bound.postProcess;
      return spec;
    },
  };
}

function conversionsFor(options: FileInputOptions, io: WholeIo): Pick<FileInputSpec, 'fromString' | 'postProcess'> {
  return {
    fromString: (text) => readablePath(expandHome(text, io.env)),
    postProcess: (paths) => new FileInput(pathsIn(paths), options, io),
  };
}
