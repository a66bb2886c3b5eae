// The system's programs for what we cannot decode. They read stdin, so no name that a user typed reaches them.
import { quote, systemReason } from '@spargear/core';
import { damaged } from './formats.js';

const COMMANDS = {
  zstd: ['zstd', '-dcq'],
  lz4: ['lz4', '-dc'],
  lzma: ['xz', '-dc', '--format=lzma'],
  xz: ['xz', '-dc'],
} as const;

const SAYS_TRUNCATED = /premature end|unexpected end|unfinished stream|truncated|read error/i;
const LONGEST_COMPLAINT = 300;

export interface Tool {
  readonly file: string;
  readonly args: readonly string[];
  cannotStart(cause: unknown): Error;
  failed(ending: number | string | null, stderr: string): Error;
}

/** `detail` says why this format needs a tool, if it does not always. */
export function toolFor(format: keyof typeof COMMANDS, detail?: string): Tool {
  const [name, ...args]: readonly [string, ...string[]] = COMMANDS[format];
  // Large dumps are made with `--long`, and the user could not pass that on. A 32-bit zstd would refuse it.
  if (format === 'zstd' && process.arch.includes('64')) args.push('--long=31');
  const needs = `${format} data ${detail ? `${detail} ` : ''}needs the program ${name}`;
  const missing = (): Error =>
    new Error(`${needs}, which is not on the PATH; install it, or decompress the file first`);
  const file = process.platform === 'win32' ? onWindowsPath(name) : name;
  if (file === undefined) throw missing();
  return {
    file,
    args,
    cannotStart: (cause) =>
      (cause as { code?: unknown }).code === 'ENOENT'
        ? missing()
        : new Error(`${needs}, which cannot start: ${systemReason(cause)}`, { cause }),
    failed(ending, stderr) {
      const complaint = stderr.trim().replace(/\s+/g, ' ').slice(0, LONGEST_COMPLAINT);
      if (SAYS_TRUNCATED.test(complaint)) return damaged(format, true, new Error(complaint));
      const how = typeof ending === 'string' ? `was ended by ${ending}` : `failed with status ${ending}`;
      return new Error(`${name} ${how} on the ${format} data${complaint && `: ${quote(complaint)}`}`);
    },
  };
}

/** Left to itself, Windows would first try the working folder, which may be one that was just downloaded. */
function onWindowsPath(name: string): string | undefined {
  const { delimiter, isAbsolute, join } = process.getBuiltinModule('node:path');
  const folders = (process.env['PATH'] ?? '').replaceAll('"', '').split(delimiter).filter(isAbsolute);
  return folders.map((folder) => join(folder, `${name}.exe`)).find(process.getBuiltinModule('node:fs').existsSync);
}
