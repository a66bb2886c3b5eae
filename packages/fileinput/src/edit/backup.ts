import { quote, systemReason } from '@spargear/core';
import { fs } from '../paths.js';

/** Keeps `original` as `wanted`, or else as `wanted.1` and so on. Returns the path that it took. */
export function backUp(original: string, wanted: string): string {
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
