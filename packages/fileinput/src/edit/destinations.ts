// Where `edit()` writes: to stdout for stdin, and otherwise to an atomic output that replaces the file.
import type { Stats } from 'node:fs';
import { CliError, quote, reasonOf, TranslatableError } from '@spargear/core';
import { compressionOf, unsupportedError } from '../decompress/formats.js';
import { editError } from '../errors.js';
import { MESSAGES } from '../messages.js';
import { fs, type NamedFile, STDIN } from '../paths.js';
import type { FileType, FileTypeClass, OutputFile } from './filetype.js';
import type { TextFormat } from './text-file.js';

/** Takes the edited text of one file. */
export interface Destination {
  /** Starts the output, in the encoding of the original file. */
  open(format: TextFormat): void;
  write(text: string): void;
  /** Finishes the output. For a file, this replaces the original. */
  commit(): void;
  /** Discards the output, unless it has been committed. */
  close(): void;
}

/** The destination for stdin. */
export function toStdout(Type: FileTypeClass, { io, context }: NamedFile): Destination {
  let output: OutputFile;
  return {
    open({ encoding, mark }) {
      output = new Type('w', { encoding }).withIo(io, context).fromString(STDIN);
      output.write(mark);
    },
    write: (text) => output.write(text),
    commit: () => output.commit(),
    close() {},
  };
}

const activeReplacements = new Set<Replacement>();

/** Discards unfinished edits at exit. Filetype would otherwise commit them if the exit code is 0. */
function discardAll(): void {
  for (const replacement of activeReplacements) replacement.close();
}

/** The destination for a regular file. The constructor throws if the file cannot be edited in place. */
export class Replacement implements Destination {
  readonly #realPath: string;
  /** The file's state before the edit, to detect a change by another program. */
  readonly #before: Stats;
  #draft: { readonly type: FileType<'w'>; readonly output: OutputFile } | undefined;

  constructor(
    readonly Type: FileTypeClass,
    readonly file: NamedFile,
    readonly backup: string | undefined,
  ) {
    try {
      this.#before = fs().statSync(file.location);
      if (!this.#before.isFile()) throw new TranslatableError(MESSAGES.notRegularFile);
      // This finds brotli, by its extension. Other formats are detected from their first bytes, when those are read.
      const compression = compressionOf(file.path, new Uint8Array());
      if (compression) throw unsupportedError(compression);
      this.#realPath = fs().realpathSync.native(file.location);
    } catch (cause) {
      throw editError(file, cause);
    }
  }

  open({ encoding, mark }: TextFormat): void {
    this.#attempt(() => {
      const type = new this.Type('w', { atomic: true, encoding });
      this.#draft = { type, output: type.fromString(this.#realPath) };
    });
    if (activeReplacements.size === 0) process.prependListener('exit', discardAll);
    activeReplacements.add(this);
    this.write(mark);
  }

  write(text: string): void {
    this.#attempt(() => this.#draft!.output.write(text));
  }

  commit(): void {
    const { type, output } = this.#draft!;
    this.#attempt(() => {
      type.beforeClose(output, { ok: true, exitCode: 0 });
      this.#throwIfChanged();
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
    if (activeReplacements.delete(this) && activeReplacements.size === 0) process.off('exit', discardAll);
    this.#attempt(() => this.#draft?.type.close(this.#draft.output, { ok: false, exitCode: 1 }));
  }

  #throwIfChanged(): void {
    const now = fs().statSync(this.#realPath);
    if ((['ino', 'size', 'mtimeMs'] as const).some((key) => now[key] !== this.#before[key])) {
      throw new Error('something else changed it during the edit');
    }
  }

  /** Runs `step`, and rewords its error to name the path that the user typed. Filetype's errors name the real path. */
  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw editError(this.file, error instanceof CliError ? error.cause : error);
    }
  }
}

/** Backs up `original` as `wanted`, or as `wanted.1` and so on if that exists. Returns the path of the backup. */
function backUp(original: string, wanted: string): string {
  for (let number = 0; ; number++) {
    const path = number === 0 ? wanted : `${wanted}.${number}`;
    try {
      linkOrCopy(original, path);
      return path;
    } catch (cause) {
      if (alreadyExists(cause)) continue;
      throw new TranslatableError(MESSAGES.cannotBackUp, { file: quote(path), reason: reasonOf(cause) }, { cause });
    }
  }
}

/** Prefers a hard link, which is complete at once and keeps the file's owner, mode and times. */
function linkOrCopy(original: string, path: string): void {
  try {
    fs().linkSync(original, path);
  } catch (error) {
    if (alreadyExists(error)) throw error;
    fs().copyFileSync(original, path, fs().constants.COPYFILE_EXCL);
  }
}

function alreadyExists(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EEXIST';
}
