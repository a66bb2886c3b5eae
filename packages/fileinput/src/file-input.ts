import { expandHome, expandWildcards } from '@spargear/core';
import type { NamedFile } from './file-reader.js';
import { checkFileInputOptions, type FileInputOptions } from './options.js';
import { Pass } from './pass.js';
import { pathsIn, readablePath, STDIN } from './paths.js';
import { sizeOf } from './source.js';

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
  #pass: Pass;
  #total: { readonly bytes: number | undefined } | undefined;

  /** No paths means stdin. */
  constructor(paths: readonly string[] = [], options: FileInputOptions = {}) {
    checkFileInputOptions('FileInput', options);
    this.paths = paths.length > 0 ? [...paths] : [STDIN];
    this.#pass = new Pass(this.paths.map(locate), { ...options }, new Set());
  }

  /** The path of the file that the latest line came from. */
  get filename(): string {
    return this.#pass.path;
  }

  /** The number of the latest line among all the lines, from 1. */
  get lineno(): number {
    return this.#pass.lineno;
  }

  /** The number of the latest line in its own file, from 1. */
  get filelineno(): number {
    return this.#pass.filelineno;
  }

  /** How much of `totalBytes` has been read or skipped. */
  get bytesRead(): number {
    return this.#pass.bytesRead;
  }

  /** The size of all the files as stored, so before decompression. `undefined` if one is a pipe or a device. */
  get totalBytes(): number | undefined {
    return (this.#total ??= { bytes: totalSize(this.#pass.files) }).bytes;
  }

  /** Skips the rest of the file that the latest line came from. Its unread lines do not count in `lineno`. */
  nextFile(): void {
    this.#pass.skipFile();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    const pass = this.#openPass();
    return iterator(pass, () => pass.nextLine());
  }

  /** The same lines in arrays, which is faster. An array is never empty, and never spans two files. */
  batches(): AsyncIterableIterator<string[]> {
    const pass = this.#openPass();
    return iterator(pass, () => pass.nextBatch());
  }

  /** Ends the loop under way, and closes its file. Stdin stays open. */
  async close(): Promise<void> {
    await this.#pass.end();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** A loop that begins after another has ended starts again from the first file. */
  #openPass(): Pass {
    const pass = this.#pass;
    return pass.ended ? (this.#pass = new Pass(pass.files, pass.options, pass.pipesRead)) : pass;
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

function locate(path: string): NamedFile {
  const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
  if (path === STDIN || isAbsolute(path)) return { path, location: path };
  // `resolve` would cancel `link/..`, which only Windows does too.
  return { path, location: process.platform === 'win32' ? resolve(path) : `${process.cwd()}/${path}` };
}

function totalSize(files: readonly NamedFile[]): number | undefined {
  let total = 0;
  for (const [index, { location }] of files.entries()) {
    // A second `-` finds stdin at its end.
    if (location === STDIN && index > files.findIndex((file) => file.location === STDIN)) continue;
    const size = sizeOf(location);
    if (size === undefined) return undefined;
    total += size;
  }
  return total;
}

/** What {@link fileInput} returns. */
export interface FileInputSpec {
  readonly name: string;
  readonly names: readonly ['infiles'];
  readonly default: '-';
  readonly help: string;
  readonly completer: 'files';
  expand?(text: string): string[];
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
  return {
    name: 'file',
    names: ['infiles'],
    default: STDIN,
    help: `files to read${options.decompress ? ', compressed or not' : ''}; - or none means standard input`,
    completer: 'files',
    expand: expandWildcards,
    fromString: (text) => readablePath(expandHome(text)),
    postProcess: (paths) => new FileInput(pathsIn(paths), options),
    close: (input) => (input as FileInput).close(),
  };
}
