// argparse's `FileType`, which opens a file during the parse.
import { Callable, INSPECT, keywords, optionNames, repr } from '../python.js';
import { ArgumentTypeError } from './errors.js';

/** The options of `FileType`. They are those of `fs.createReadStream` and `fs.createWriteStream`. */
export interface FileTypeOptions {
  /** How to open the file, as in `fs.open`: `'r'` reads, `'w'` writes, `'a'` appends. Default `'r'`. */
  flags?: string;
  /** The text encoding, such as `'utf8'`. Without one, a read stream gives buffers. */
  encoding?: string;
  /** The permissions of a new file. Default `0o666`. */
  mode?: number;
  /** Whether the file is closed when the stream ends or fails. Default `true`. */
  autoClose?: boolean;
  /** Whether the stream emits `'close'`. Default `true`. */
  emitClose?: boolean;
  /** The offset of the first byte to read or write. */
  start?: number;
  /** The offset of the last byte to read. By default, the end of the file. */
  end?: number;
  /** The size of the stream's buffer, in bytes. By default, Node's. */
  highWaterMark?: number;
  /** Replacements for the `fs` functions that the stream calls. */
  fs?: object;
}

/**
 * The stream that a `FileType` gives. Cast it to `fs.ReadStream` or `fs.WriteStream` to use the rest of its methods.
 */
export interface FileTypeResult {
  /** The path as it was typed. Absent for `-`. */
  path?: string;
  /** Closes the file. Absent for `-`. */
  close?: () => void;
  [key: string]: unknown;
}

const FILE_OPTIONS = optionNames<FileTypeOptions>({
  flags: true,
  encoding: true,
  mode: true,
  autoClose: true,
  emitClose: true,
  start: true,
  end: true,
  highWaterMark: true,
  fs: true,
});

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- Callable makes it true
export interface FileType {
  (value: string): FileTypeResult;
}

/** Opens a file while parsing, and gives its stream. `@spargear/filetype` has one that waits until it is used. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class FileType extends Callable {
  /** @internal */
  readonly _flags: string;
  /** @internal */
  readonly _options: Omit<FileTypeOptions, 'flags'>;

  constructor(...call: [options?: FileTypeOptions] | [flags?: string, encoding?: string, mode?: number]) {
    super();
    const { flags = 'r', ...options } = keywords<FileTypeOptions>('FileType', call, FILE_OPTIONS);
    Object.defineProperty(this, 'name', { value: `FileType(${repr(flags)})` });
    this._flags = flags;
    this._options = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  }

  /** Opens the file at a path and returns its stream. `-` gives standard input or standard output. */
  call(value: string): FileTypeResult {
    const reads = this._flags.includes('r');
    if (!reads && !/[wax]/.test(this._flags)) throw new TypeError(`cannot open a file with flags ${repr(this._flags)}`);
    if (value === '-') return (reads ? process.stdin : process.stdout) as never;
    const fs = process.getBuiltinModule('node:fs');
    const options = {
      ...this._options,
      flags: this._flags,
      fd: open(value, this._flags, this._options.mode),
    } as object;
    const stream = reads ? fs.createReadStream(value, options) : fs.createWriteStream(value, options);
    return Object.assign(stream, { path: value }) as never;
  }

  /** The class name and the options, as Python prints a `FileType`. */
  override toString(): string {
    const show = (key: string, value: unknown): string =>
      key === 'mode' ? `0o${Number(value).toString(8)}` : repr(value);
    const options = Object.entries(this._options).map(([key, value]) => `, ${key}=${show(key, value)}`);
    return `FileType(${repr(this._flags)}${options.join('')})`;
  }

  /** Makes `console.log` print the same as `toString`. */
  [INSPECT](): string {
    return this.toString();
  }
}

function open(path: string, flags: string, mode: number | undefined): number {
  try {
    return process.getBuiltinModule('node:fs').openSync(path, flags, mode);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    throw new ArgumentTypeError(`can't open '${path}': ${(error as Error).message}`);
  }
}
