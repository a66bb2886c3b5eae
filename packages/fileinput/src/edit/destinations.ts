// Where edited lines go: to stdout, or to an atomic output in the place of their file.
import type { Stats } from 'node:fs';
import { CliError, quote, systemReason } from '@spargear/core';
import { compressionOf, unsupported } from '../decompress/formats.js';
import { nameOf } from '../errors.js';
import { fs, type NamedFile, STDIN } from '../paths.js';
import type { FileType, FileTypeClass, OutputFile } from './filetype.js';
import type { TextForm } from './text-file.js';

export interface Destination {
  open(form: TextForm): void;
  write(text: string): void;
  commit(): void;
  /** Drops what has not been committed. */
  close(): void;
}

export function editError({ path }: NamedFile, cause: unknown): CliError {
  return new CliError(`cannot edit ${nameOf(path)}: ${systemReason(cause)}`, { cause });
}

export function toStdout(Type: FileTypeClass, { io }: NamedFile): Destination {
  let output: OutputFile;
  return {
    open({ encoding, mark }) {
      output = new Type('w', { encoding }).withIo(io).fromString(STDIN);
      output.write(mark);
    },
    write: (text) => output.write(text),
    commit: () => output.commit(),
    close() {},
  };
}

const underWay = new Set<Replacement>();

/** An atomic output is published at any exit with status 0, but half an edit must not be. */
function dropAll(): void {
  for (const replacement of underWay) replacement.close();
}

export class Replacement implements Destination {
  readonly #realPath: string;
  readonly #before: Stats;
  #draft: { readonly type: FileType<'w'>; readonly output: OutputFile } | undefined;

  constructor(
    readonly Type: FileTypeClass,
    readonly file: NamedFile,
    readonly backup: string | undefined,
  ) {
    try {
      this.#before = fs().statSync(file.location);
      if (!this.#before.isFile()) throw new Error('it is not a regular file');
      // Other formats show in their first bytes, when they are read.
      const compression = compressionOf(file.path, new Uint8Array());
      if (compression) throw unsupported(compression);
      this.#realPath = fs().realpathSync.native(file.location);
    } catch (cause) {
      throw editError(file, cause);
    }
  }

  open({ encoding, mark }: TextForm): void {
    this.#attempt(() => {
      const type = new this.Type('w', { atomic: true, encoding });
      this.#draft = { type, output: type.fromString(this.#realPath) };
    });
    if (underWay.size === 0) process.prependListener('exit', dropAll);
    underWay.add(this);
    this.write(mark);
  }

  write(text: string): void {
    this.#attempt(() => this.#draft!.output.write(text));
  }

  commit(): void {
    const { type, output } = this.#draft!;
    this.#attempt(() => {
      type.beforeClose(output, { ok: true, exitCode: 0 });
      this.#checkUnchanged();
      const backupPath = this.backup && backUp(this.#realPath, this.file.location + this.backup);
      try {
        output.commit();
      } catch (error) {
        if (backupPath) fs().rmSync(backupPath, { force: true });
        throw error;
      }
    });
  }

  close(): void {
    if (underWay.delete(this) && underWay.size === 0) process.off('exit', dropAll);
    this.#attempt(() => this.#draft?.type.close(this.#draft.output, { ok: false, exitCode: 1 }));
  }

  #checkUnchanged(): void {
    const now = fs().statSync(this.#realPath);
    if ((['ino', 'size', 'mtimeMs'] as const).some((key) => now[key] !== this.#before[key])) {
      throw new Error('something else changed it during the edit');
    }
  }

  /** Filetype's errors name the real path, which is not what the user typed. */
  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw editError(this.file, error instanceof CliError ? error.cause : error);
    }
  }
}

/** Keeps `original` as `wanted`, or else as `wanted.1` and so on. Returns the path that it took. */
function backUp(original: string, wanted: string): string {
  for (let number = 0; ; number++) {
    const path = number === 0 ? wanted : `${wanted}.${number}`;
    try {
      linkOrCopy(original, path);
      return path;
    } catch (cause) {
      if (!isTaken(cause)) throw new Error(`cannot make the backup ${quote(path)}: ${systemReason(cause)}`, { cause });
    }
  }
}

/** A second name for the old file is whole at once, and keeps all that the system knows of it. */
function linkOrCopy(original: string, path: string): void {
  try {
    fs().linkSync(original, path);
  } catch (error) {
    if (isTaken(error)) throw error;
    fs().copyFileSync(original, path, fs().constants.COPYFILE_EXCL);
  }
}

function isTaken(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EEXIST';
}
