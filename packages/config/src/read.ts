// Reads single variables and files, and expands the `~` and `$XDG_CONFIG_HOME` that a path may start with.
import { expandHome, type Io, reasonOf } from '@spargear/core';
import { MAX_BYTES, MAX_MEBIBYTES } from './limits.js';
import { type Fail, failWithReason } from './setting.js';

const XDG_CONFIG_HOME = /^\$(?:XDG_CONFIG_HOME|\{XDG_CONFIG_HOME\})(?=[\\/])/;

/** A variable's value. On Windows the letter case of its name does not matter. */
export function readVariable<Value>(env: Readonly<Record<string, Value>>, name: string): Value | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  // `process.env` ignores case by itself there, but a copy of it does not, and nor does a worker's.
  if (process.platform !== 'win32') return undefined;
  return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}

/**
 * Reads a file and returns what `decode` makes of its bytes. If that fails with an error code that `isSkipped`
 * accepts, it returns `undefined`. Any other error goes to `fail`.
 */
export function readFile<Content>(
  path: string,
  io: Io,
  decode: (bytes: Uint8Array) => Content,
  isSkipped: (code: string) => boolean,
  fail: Fail,
): Content | undefined {
  try {
    const bytes = io.readFile(path, MAX_BYTES);
    if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    return decode(bytes);
  } catch (error) {
    return isSkipped((error as NodeJS.ErrnoException).code ?? '') ? undefined : failWithReason(fail, reasonOf(error));
  }
}

/**
 * Whether an error from reading `path` means that there is no such file. A file in a directory that cannot be entered
 * counts as missing. One that is visible but unreadable does not, since the user would want to hear of it.
 */
export function isMissingFile(code: string, path: string): boolean {
  if (code === 'ENOENT' || code === 'ENOTDIR') return true;
  if (!['EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG'].includes(code)) return false;
  try {
    process.getBuiltinModule('node:fs').lstatSync(path);
    return false;
  } catch {
    return true;
  }
}

/** Turns CRLF and CR into LF. Some loaders would otherwise keep the CR inside a value of several lines. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Expands a leading `~` or `$XDG_CONFIG_HOME` in each path. Paths that need a home are dropped if the user has none. */
export function expandPaths(paths: readonly string[], env: Io['env']): string[] {
  return paths.flatMap((path) => {
    try {
      return expandHome(
        path.replace(XDG_CONFIG_HOME, () => xdgConfigHome(env)),
        env,
      );
    } catch {
      return [];
    }
  });
}

function xdgConfigHome(env: Io['env']): string {
  const directory = readVariable(env, 'XDG_CONFIG_HOME') ?? '';
  // The XDG standard says to ignore a relative path.
  return process.getBuiltinModule('node:path').isAbsolute(directory) ? directory : '~/.config';
}
