// `FileInput`, which reads many files as one sequence of lines, and `fileInput`, the argument type that makes one.
import {
  DefinitionError,
  expandHome,
  expandWildcards,
  type HookContext,
  processIo,
  type WholeIo,
} from '@spargear/core';
import { Edit } from './edit/edit.js';
import { chunksOf, contentOf, type ItemReader } from './file-reader.js';
import { linesIn } from './lines.js';
import { MESSAGES } from './messages.js';
import {
  type EditOptions,
  type FileInputOptions,
  type LineEditor,
  validateEditArguments,
  validateFileInputOptions,
} from './options.js';
import { Pass, type PassState, totalSize } from './pass.js';
import { type Call, type NamedFile, pathsIn, STDIN, toNamedFile, validateReadable } from './paths.js';

/** The ways to go through the files, worded for an error message. Only one can be in progress at a time. */
type PassKind = 'a loop over lines' | 'chunks()' | 'edit()';

/**
 * Reads the lines of many files, or of stdin, as one sequence. One file is open at a time, and leaving the loop closes
 * it. A file that cannot be read, decompressed or decoded throws a `CliError`.
 * @example
 * ```ts
 * const infiles = new FileInput(['a.log', 'b.log']);
 * for await (const line of infiles) console.log(`${infiles.filename}:${infiles.filelineno}: ${line}`);
 * ```
 */
export class FileInput implements AsyncIterable<string> {
  /** Lets `type: FileInput` stand for `fileInput()`. */
  static get argSpec(): FileInputSpec {
    return fileInput();
  }

  /** The paths of the files, in the order in which they are read. `-` is stdin. */
  readonly paths: readonly string[];
  readonly #files: readonly NamedFile[];
  readonly #options: FileInputOptions;
  /** The current or most recent loop or edit. */
  #pass: PassState | undefined;
  #kind: PassKind | undefined;
  #total: { readonly bytes: number | undefined } | undefined;

  /**
   * @param paths The files to read. `-`, or an empty list, means stdin.
   * @param options How to decompress and decode the files, and split them into lines.
   * @param io Supplies stdin, and the stdout and stderr for edits and warnings. By default, the process's own.
   * @param context The context of a handler or a hook. Warnings are then printed through its `warn`.
   */
  constructor(
    paths: readonly string[] = [],
    options: FileInputOptions = {},
    io: WholeIo = processIo,
    context?: HookContext,
  ) {
    validateFileInputOptions('FileInput', options);
    this.paths = paths.length > 0 ? [...paths] : [STDIN];
    this.#files = this.paths.map((path) => toNamedFile(path, { io, context }));
    this.#options = { ...options };
  }

  /** The path of the file that the latest line came from. */
  get filename(): string {
    return this.#pass?.path ?? this.paths[0]!;
  }

  /**
   * The number of the latest line, counted from 1 across all the files. With `batches()`, that of the batch's last
   * line.
   */
  get lineno(): number {
    return this.#kind === 'chunks()' ? 0 : (this.#pass?.lineno ?? 0);
  }

  /** The number of the latest line in its own file, counted from 1. */
  get filelineno(): number {
    return this.#kind === 'chunks()' ? 0 : (this.#pass?.filelineno ?? 0);
  }

  /** How many of the `totalBytes` have been read or skipped. Use it to show progress. */
  get bytesRead(): number {
    return this.#pass?.bytesRead ?? 0;
  }

  /** The size of all the files on disk, before any decompression. It is `undefined` if one is a pipe or a device. */
  get totalBytes(): number | undefined {
    return (this.#total ??= { bytes: totalSize(this.#files) }).bytes;
  }

  /** Skips the rest of the file that the latest line came from. Its unread lines do not count in `lineno`. */
  nextFile(): void {
    this.#pass?.skipFile();
  }

  /** Gives each line of each file, without its line end. A loop that starts after another has ended starts over. */
  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    return this.#lines().items();
  }

  /**
   * Gives the same lines in arrays, which is faster. An array is never empty, and never spans two files.
   * @example
   * ```ts
   * let count = 0;
   * for await (const lines of new FileInput(['a.log']).batches()) count += lines.length;
   * ```
   */
  batches(): AsyncIterableIterator<string[]> {
    return this.#lines().batches();
  }

  /** Gives the files' bytes, decompressed if `decompress` is set. A chunk is never empty, and never spans two files. */
  chunks(): AsyncIterableIterator<Buffer> {
    return this.#openPass('chunks()', (file, read) => chunksOf(file, read, !!this.#options.decompress)).items();
  }

  /**
   * Edits the files in place, like `sed -i`: each line is replaced by what `editor` returns, or dropped for `null`.
   * Each file is replaced whole or not at all, and stdin is written to stdout. Resolves to the paths of the files that
   * changed. It needs the package `@spargear/filetype`.
   * @example
   * ```ts
   * await new FileInput(['app.ini']).edit((line) => (line.startsWith('#') ? null : line), { backup: '.bak' });
   * ```
   */
  async edit(editor: LineEditor, options: EditOptions = {}): Promise<string[]> {
    validateEditArguments(editor, options);
    if (this.#pass?.ended === false) throw this.#busyError('edit()');
    const edit = new Edit(
      this.#files,
      { ...this.#options, ...options },
      editor,
      this.#pass?.consumedPipes ?? new Set(),
    );
    [this.#pass, this.#kind] = [edit, 'edit()'];
    return edit.run();
  }

  /** Ends the current loop, and closes its file. Stdin stays open. `run()` calls this when the handler has ended. */
  async close(): Promise<void> {
    await this.#pass?.end();
  }

  /** Calls `close()` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #lines(): Pass<string> {
    const options = this.#options;
    return this.#openPass('a loop over lines', (file, read) =>
      linesIn(contentOf(file, read, !!options.decompress), options),
    );
  }

  /** Returns the pass in progress, or starts a new one from the first file if the last has ended. */
  #openPass<Item>(kind: PassKind, readItems: ItemReader<Item>): Pass<Item> {
    if (!this.#pass || this.#pass.ended) {
      [this.#pass, this.#kind] = [new Pass(this.#files, readItems, this.#pass?.consumedPipes ?? new Set()), kind];
    }
    if (this.#kind !== kind) throw this.#busyError(kind);
    return this.#pass as Pass<Item>;
  }

  #busyError(kind: PassKind): Error {
    return new DefinitionError(`FileInput: ${kind} cannot start while ${this.#kind} is under way`);
  }
}

/** The argument type that {@link fileInput} returns. Pass it as an argument's `type`. */
export interface FileInputSpec {
  /** The type's name in error messages, as in `invalid file value`. */
  readonly name: string;
  /** The argument's name, unless it is given one. */
  readonly names: readonly ['infiles'];
  /** With no path on the command line, stdin is read. */
  readonly default: '-';
  /** The argument's help text, unless it is given one. */
  readonly help: string;
  /** Makes tab completion offer file names. */
  readonly completer: 'files';
  /** Expands wildcards on Windows, whose shells do not. */
  expand?(text: string): string[];
  /** Called by the parser, so that `-` is the stdin of `io` and `~` is the home folder in its `env`. */
  withIo?(io: WholeIo, context?: HookContext): FileInputSpec;
  /** Checks that one file can be read, and returns its path with `~` expanded. */
  fromString(path: string): string;
  /** Makes one `FileInput` of all the argument's paths. */
  postProcess(paths: unknown): FileInput;
  /** Called by `run()` when the handler has ended, to close the `FileInput`. */
  close(input: unknown): unknown;
}

/**
 * The type of an argument that names files to read line by line. All its paths become one {@link FileInput}. With no
 * path, or `-`, it reads stdin. The argument is called `infiles` unless you name it.
 * @example
 * ```ts
 * const { infiles } = new ArgumentParser().addPositionalList({ type: fileInput({ decompress: true }) }).parseArgs();
 * for await (const line of infiles) console.log(line);
 * ```
 */
export function fileInput(options: FileInputOptions = {}): FileInputSpec {
  validateFileInputOptions('fileInput', options);
  const conversions = conversionsFor(options, { io: processIo });
  return {
    name: MESSAGES.fileTypeName,
    names: ['infiles'],
    default: STDIN,
    help: options.decompress ? MESSAGES.helpWithDecompression : MESSAGES.help,
    completer: 'files',
    expand: expandWildcards,
    ...conversions,
    close: (input) => (input as FileInput).close(),
    withIo(io, context) {
      // A program may have spread this spec into an object with its own conversions, which must not be replaced.
      const bound = conversionsFor(options, { io, context });
      const spec = { ...this };
      if (this.fromString === conversions.fromString) spec.fromString = bound.fromString;
      if (this.postProcess === conversions.postProcess) spec.postProcess = bound.postProcess;
      return spec;
    },
  };
}

function conversionsFor(
  options: FileInputOptions,
  { io, context }: Call,
): Pick<FileInputSpec, 'fromString' | 'postProcess'> {
  return {
    fromString: (text) => validateReadable(expandHome(text, io.env)),
    postProcess: (paths) => new FileInput(pathsIn(paths), options, io, context),
  };
}
