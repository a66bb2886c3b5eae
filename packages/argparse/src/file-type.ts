import type * as fileSystem from 'node:fs';
import { ArgumentTypeError } from './errors.js';
import { Callable, INSPECT, keywords, repr } from './python.js';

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
  readonly #flags: string;
  readonly #options: Omit<FileTypeOptions, 'flags'>;

  constructor(...call: [options?: FileTypeOptions] | [flags?: string, encoding?: string, mode?: number]) {
    super();
    const { flags = 'r', ...options } = keywords<FileTypeOptions>('FileType', call, NAMES);
    Object.defineProperty(this, 'name', { value: `FileType(${repr(flags)})` });
    this.#flags = flags;
    this.#options = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  }

  call(value: string): FileTypeResult {
    const reads = this.#flags.includes('r');
    if (!reads && !/[wax]/.test(this.#flags)) throw new TypeError(`cannot open a file with flags ${repr(this.#flags)}`);
    if (value === '-') return (reads ? process.stdin : process.stdout) as never;
    const fs = process.getBuiltinModule('node:fs');
    const options = { ...this.#options, flags: this.#flags, fd: this.#open(fs, value) } as object;
    const stream = reads ? fs.createReadStream(value, options) : fs.createWriteStream(value, options);
    return Object.assign(stream, { path: value }) as never;
  }

  #open(fs: typeof fileSystem, path: string): number {
    try {
      return fs.openSync(path, this.#flags, this.#options.mode);
    } catch (error) {
      if (error instanceof TypeError) throw error;
      throw new ArgumentTypeError(`can't open '${path}': ${(error as Error).message}`);
    }
  }

  override toString(): string {
    const show = (key: string, value: unknown): string =>
      key === 'mode' ? `0o${Number(value).toString(8)}` : repr(value);
    const options = Object.entries(this.#options).map(([key, value]) => `, ${key}=${show(key, value)}`);
    return `FileType(${repr(this.#flags)}${options.join('')})`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}
