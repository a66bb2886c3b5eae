import { Callable, INSPECT, keywords, repr } from '../python.js';
import { ArgumentTypeError } from './errors.js';

export interface FileTypeOptions {
  flags?: string;
  encoding?: string;
  mode?: number;
  autoClose?: boolean;
  emitClose?: boolean;
  start?: number;
  end?: number;
  highWaterMark?: number;
  fs?: object;
}

export interface FileTypeResult {
  path?: string;
  close?: () => void;
  [key: string]: unknown;
}

const NAMES = ['flags', 'encoding', 'mode', 'autoClose', 'emitClose', 'start', 'end', 'highWaterMark', 'fs'];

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
    const { flags = 'r', ...options } = keywords<FileTypeOptions>('FileType', call, NAMES);
    Object.defineProperty(this, 'name', { value: `FileType(${repr(flags)})` });
    this._flags = flags;
    this._options = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  }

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

  override toString(): string {
    const show = (key: string, value: unknown): string =>
      key === 'mode' ? `0o${Number(value).toString(8)}` : repr(value);
    const options = Object.entries(this._options).map(([key, value]) => `, ${key}=${show(key, value)}`);
    return `FileType(${repr(this._flags)}${options.join('')})`;
  }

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
