// The external programs that decompress what this package cannot: zstd, lz4, lzma and some xz files. They get the data
// on stdin, so no file name that a user typed ever reaches them.
import { quote, systemReason, TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { damagedError } from './formats.js';

const COMMANDS = {
  zstd: ['zstd', '-dcq'],
  lz4: ['lz4', '-dc'],
  lzma: ['xz', '-dc', '--format=lzma'],
  xz: ['xz', '-dc'],
} as const;

const TRUNCATION_MESSAGES = /premature end|unexpected end|unfinished stream|truncated|read error/i;
const MAX_REASON_LENGTH = 300;

/** How to run an external program, and the errors for its failures. */
export interface Tool {
  readonly file: string;
  readonly args: readonly string[];
  cannotStart(cause: unknown): Error;
  /** `status` is the exit code, or the name of the signal that ended the program. */
  failed(status: number | string | null, stderr: string): Error;
}

/** The program for a format. For xz, `detail` tells the user why the built-in decoder was not enough. */
export function toolFor(format: keyof typeof COMMANDS, detail?: string): Tool {
  const [name, ...args]: readonly [string, ...string[]] = COMMANDS[format];
  // Large dumps are often made with `--long`, and zstd needs the flag to read them. A 32-bit zstd rejects it.
  if (format === 'zstd' && process.arch.includes('64')) args.push('--long=31');
  const needs = `${format} data ${detail ? `${detail} ` : ''}needs the program ${name}`;
  const missing = (): Error =>
    detail
      ? new Error(`${needs}, which is not on the PATH; install it, or decompress the file first`)
      : new TranslatableError(MESSAGES.missingProgram, { format, program: name });
  const file = process.platform === 'win32' ? findOnWindowsPath(name) : name;
  if (file === undefined) throw missing();
  return {
    file,
    args,
    cannotStart: (cause) =>
      (cause as { code?: unknown }).code === 'ENOENT'
        ? missing()
        : new Error(`${needs}, which cannot start: ${systemReason(cause)}`, { cause }),
    failed(status, stderr) {
      const reason = stderr.trim().replace(/\s+/g, ' ').slice(0, MAX_REASON_LENGTH);
      if (TRUNCATION_MESSAGES.test(reason)) return damagedError(format, true, new Error(reason));
      const how = typeof status === 'string' ? `was ended by ${status}` : `failed with status ${status}`;
      return new Error(`${name} ${how} on the ${format} data${reason && `: ${quote(reason)}`}`);
    },
  };
}

/** Searches only the PATH. Windows would try the working folder first, which may hold untrusted downloads. */
function findOnWindowsPath(name: string): string | undefined {
  const { delimiter, isAbsolute, join } = process.getBuiltinModule('node:path');
  const folders = (process.env['PATH'] ?? '').replaceAll('"', '').split(delimiter).filter(isAbsolute);
  return folders.map((folder) => join(folder, `${name}.exe`)).find(process.getBuiltinModule('node:fs').existsSync);
}
