// Atomic output: replaces a file in one step, so that it holds either all of the old content or all of the new.
//
// Writes go to a draft: an open file that has been unlinked, which the system removes however the process ends. A named
// draft would need signal handlers to delete it, and a busy program with such handlers ignores Ctrl-C. On success the
// draft is copied to a temporary file beside the target, and that file is renamed over the target.
import type { Stats } from 'node:fs';
import { type Message, quote, reasonOf, TranslatableError } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { followLinks, isWindowsDevice, resolveFrom, type WriteMode } from './paths.js';
import { fileSink, type Sink, writeAll } from './sinks.js';
import { codeOf, fs, sleepSync } from './system.js';

const COPY_BYTES = 2 ** 20;
const IN_USE: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];
const RENAME_ATTEMPTS = 20;
const RENAME_PAUSE_MS = 100;

/**
 * Opens a draft for `path`. The sink's `stage` copies the draft beside the target, and `commit` puts the copy in place.
 */
export function atomicSink(path: string, mode: WriteMode): Sink {
  const { closeSync, existsSync, linkSync, openSync, rmSync, statSync, unlinkSync } = fs();
  // A device or a pipe has no content to protect, and must not be replaced.
  if (isWindowsDevice(path) || statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    return fileSink(path, 'w');

  const target = followLinks(path);
  const draftPath = tempPathBeside(target);
  const draft = openSync(draftPath, 'wx+', 0o600);
  unlinkSync(draftPath);
  const tempPath = tempPathBeside(target);
  let release: (() => void) | undefined;
  let savedPath: string | undefined;
  return {
    empty: true,
    write: (bytes) => writeAll(draft, bytes),
    stage() {
      if (release) return;
      writeCopy(draft, tempPath, statSync(target, { throwIfNoEntry: false }), mode);
      release = reserveTarget(target, tempPath, mode);
    },
    commit() {
      try {
        // Unlike a rename, a link fails if someone has made the file in the meantime.
        (mode === 'x' ? linkSync : replace)(tempPath, target);
      } catch (cause) {
        if (!existsSync(tempPath)) throw cause;
        savedPath = saveBeside(tempPath, target);
        const values = { reason: replaceFailureReason(cause), file: quote(savedPath) };
        throw new TranslatableError(MESSAGES.savedElsewhere, values, { cause });
      }
    },
    close() {
      release?.();
      if (savedPath !== tempPath) rmSync(tempPath, { force: true });
      closeSync(draft);
    },
  };
}

/** A new temporary path in the target's folder. It must be there because a rename cannot cross file systems. */
function tempPathBeside(target: string): string {
  const folder = process.getBuiltinModule('node:path').dirname(target);
  return resolveFrom(folder, `.spargear-${process.pid}-${randomWord()}.tmp`);
}

function randomWord(): string {
  return Math.random().toString(36).slice(2);
}

/**
 * Renames the temporary file over the target. On Windows this retries for two seconds, because a file that is open
 * elsewhere cannot be replaced, and virus scanners hold files open briefly.
 */
function replace(tempPath: string, target: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return fs().renameSync(tempPath, target);
    } catch (cause) {
      if (!isInUse(cause) || attempt === RENAME_ATTEMPTS) throw cause;
      sleepSync(RENAME_PAUSE_MS);
    }
  }
}

function isInUse(cause: unknown): boolean {
  return process.platform === 'win32' && IN_USE.includes(codeOf(cause));
}

function replaceFailureReason(cause: unknown): Message | string {
  if (isInUse(cause)) return { text: MESSAGES.inUse };
  return codeOf(cause) === 'EBUSY' ? 'it is a mount point or in use, so it cannot be replaced' : reasonOf(cause);
}

/** Saves new content that could not replace the target as `TARGET.xxx.new`. Returns the path where it ended up. */
function saveBeside(tempPath: string, target: string): string {
  const savedPath = `${target}.${randomWord()}.new`;
  // The program that has locked the target may have locked the temporary file too. A copy still works then.
  for (const save of [fs().renameSync, fs().copyFileSync]) {
    try {
      save(tempPath, savedPath);
      return savedPath;
    } catch {
      // If both ways fail, the content stays under its temporary name.
    }
  }
  return tempPath;
}

/** Copies the draft to `tempPath` and syncs it to disk. The copy gets the owner and mode of `old`, the target. */
function writeCopy(draft: number, tempPath: string, old: Stats | undefined, mode: WriteMode): void {
  const { closeSync, fsyncSync, openSync } = fs();
  if (old?.isDirectory()) throw new TranslatableError(MESSAGES.isDirectory);
  if (old && mode === 'x') throw new TranslatableError(MESSAGES.fileExists);
  const descriptor = openSync(tempPath, 'wx', old ? 0o600 : 0o666);
  try {
    copy(draft, descriptor);
    if (old) copyOwnerAndMode(descriptor, old);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function copy(source: number, destination: number): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let position = 0, size; (size = fs().readSync(source, buffer, 0, COPY_BYTES, position)) > 0; position += size) {
    writeAll(destination, buffer.subarray(0, size));
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  // Only root may change a file's owner. Any user may set a group that they belong to.
  if (!tryChown(descriptor, uid, gid)) tryChown(descriptor, -1, gid);
  fs().fchmodSync(descriptor, mode & 0o7777);
}

function tryChown(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs().fchownSync(descriptor, uid, gid);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EIO') throw error;
    return false;
  }
}

/** An atomic output that is staged and about to replace its target. */
interface Reservation {
  /** The base name of the target. */
  readonly name: string;
  /** The base name of the temporary file, which is in the target's folder. */
  readonly tempName: string;
  /** Whether the output has mode `x`. */
  readonly mustBeNew: boolean;
}

const reservations = new Set<Reservation>();

/**
 * Records that `tempPath` is about to replace `target`, and returns the function that removes the record. Throws if
 * another output has the same target and either has mode `x`, so that the clash is found before any file is replaced.
 */
function reserveTarget(target: string, tempPath: string, mode: WriteMode): () => void {
  const { basename, dirname } = process.getBuiltinModule('node:path');
  const own = { name: basename(target), tempName: basename(tempPath), mustBeNew: mode === 'x' };
  for (const other of reservations) {
    if ((own.mustBeNew || other.mustBeNew) && isSameFile(dirname(target), own.name, other)) {
      throw new Error('another output names the same file');
    }
  }
  reservations.add(own);
  return () => void reservations.delete(own);
}

/**
 * Whether `name` in `folder` is the target of `other`. The other's temporary file has a unique name, so finding it in
 * `folder` proves that the folders are the same. Finding it in upper case proves that the folder ignores case.
 */
function isSameFile(folder: string, name: string, other: Reservation): boolean {
  if (name.normalize().toLowerCase() !== other.name.normalize().toLowerCase()) return false;
  return fs().existsSync(resolveFrom(folder, name === other.name ? other.tempName : other.tempName.toUpperCase()));
}
