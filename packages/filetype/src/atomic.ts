// Replaces a file in one step.
//
// The draft is kept in a file without a name, which the system removes however the process ends. A named one would
// need signal handlers to clean up, and those make a busy program deaf to Ctrl-C. The price is one copy at the end.
import type { Stats } from 'node:fs';
import { quote, systemReason } from '@spargear/core';
import { followLinks, from, isWindowsDevice, type WriteMode } from './paths.js';
import { fileSink, type Sink, writeAll } from './sinks.js';
import { codeOf, fs, pause } from './system.js';

const COPY_BYTES = 2 ** 20;
const IN_USE: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];
const RENAME_ATTEMPTS = 20;
const RENAME_PAUSE_MS = 100;

export function atomicSink(path: string, mode: WriteMode): Sink {
  const { closeSync, existsSync, linkSync, openSync, rmSync, statSync, unlinkSync } = fs();
  // A device or a pipe has no content to protect, and must not be replaced.
  if (isWindowsDevice(path) || statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    return fileSink(path, 'w');

  const target = followLinks(path);
  const draftName = nameBeside(target);
  const draft = openSync(draftName, 'wx+', 0o600);
  unlinkSync(draftName);
  const name = nameBeside(target);
  let release: (() => void) | undefined;
  let kept: string | undefined;
  return {
    empty: true,
    write: (bytes) => writeAll(draft, bytes),
    stage() {
      if (release) return;
      writeCopy(draft, name, statSync(target, { throwIfNoEntry: false }), mode);
      release = claim(target, name, mode);
    },
    commit() {
      try {
        // Unlike a rename, a link fails if someone has made the file in the meantime.
        (mode === 'x' ? linkSync : replace)(name, target);
      } catch (cause) {
        if (!existsSync(name)) throw cause;
        kept = keep(name, target);
        throw new Error(`${refusal(cause)}; the new content is in ${quote(kept)}`, { cause });
      }
    },
    close() {
      release?.();
      if (kept !== name) rmSync(name, { force: true });
      closeSync(draft);
    },
  };
}

/** In the same folder, because a rename cannot leave its file system. */
function nameBeside(target: string): string {
  const folder = process.getBuiltinModule('node:path').dirname(target);
  return from(folder, `.spargear-${process.pid}-${randomWord()}.tmp`);
}

function randomWord(): string {
  return Math.random().toString(36).slice(2);
}

/** Windows cannot replace a file that is open elsewhere. A virus scanner soon lets go. */
function replace(name: string, target: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return fs().renameSync(name, target);
    } catch (cause) {
      if (!isInUse(cause) || attempt === RENAME_ATTEMPTS) throw cause;
      pause(RENAME_PAUSE_MS);
    }
  }
}

function isInUse(cause: unknown): boolean {
  return process.platform === 'win32' && IN_USE.includes(codeOf(cause));
}

function refusal(cause: unknown): string {
  if (isInUse(cause)) return 'it is in use by another program';
  return codeOf(cause) === 'EBUSY' ? 'it is a mount point or in use, so it cannot be replaced' : systemReason(cause);
}

/** Saves finished work that cannot be put in its place, and returns where it is. */
function keep(name: string, target: string): string {
  const kept = `${target}.${randomWord()}.new`;
  // Whatever holds the target may hold this file too, but lets it be read.
  for (const save of [fs().renameSync, fs().copyFileSync]) {
    try {
      save(name, kept);
      return kept;
    } catch {
      // At worst it stays under the name that it has.
    }
  }
  return name;
}

/** Gives the draft a name, with the owner and mode of the file that it is to replace. */
function writeCopy(draft: number, name: string, old: Stats | undefined, mode: WriteMode): void {
  const { closeSync, fsyncSync, openSync } = fs();
  if (old?.isDirectory()) throw new Error('is a directory');
  if (old && mode === 'x') throw new Error('file already exists');
  const descriptor = openSync(name, 'wx', old ? 0o600 : 0o666);
  try {
    copy(draft, descriptor);
    if (old) inherit(descriptor, old);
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

function inherit(descriptor: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, but anyone may keep a group that they are in.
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

interface Claim {
  /** The last parts of the target's path, and of its finished copy's. */
  readonly name: string;
  readonly copyName: string;
  readonly mustBeNew: boolean;
}

const claims = new Set<Claim>();

/** Notes that `copy`, beside `target`, is to take its place. Returns the function that forgets it. */
function claim(target: string, copy: string, mode: WriteMode): () => void {
  const { basename, dirname } = process.getBuiltinModule('node:path');
  const own = { name: basename(target), copyName: basename(copy), mustBeNew: mode === 'x' };
  for (const other of claims) {
    if ((own.mustBeNew || other.mustBeNew) && isSameFile(dirname(target), own.name, other)) {
      throw new Error('another output names the same file');
    }
  }
  claims.add(own);
  return () => void claims.delete(own);
}

/** The other's copy has a unique name. Finding it shows that the folder is the same, and whether it ignores case. */
function isSameFile(folder: string, name: string, other: Claim): boolean {
  if (name.normalize().toLowerCase() !== other.name.normalize().toLowerCase()) return false;
  return fs().existsSync(from(folder, name === other.name ? other.copyName : other.copyName.toUpperCase()));
}
