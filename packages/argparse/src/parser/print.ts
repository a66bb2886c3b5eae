import { CliError, processIo } from '@spargear/core';
import type { Writable } from '../classes/options.js';
import type { ArgumentParser } from '../classes/shapes.js';

export function print(parser: ArgumentParser, message: string, file: Writable): void {
  const target = writerFor(file);
  try {
    target.write(message);
  } catch (error) {
    if (!isCoreWriter(target) || !(error instanceof CliError)) throw error;
    // With standard error gone, only the status is left to say anything.
    if (target === processIo.stdout) parser.exit(1, `${parser.prog}: error: ${error.message}\n`);
  }
}

/** The core's writers call the same `write`, and see to it that an exit loses nothing. */
function writerFor(file: Writable): Writable {
  return file === process.stderr ? processIo.stderr : file === process.stdout ? processIo.stdout : file;
}

function isCoreWriter(file: Writable): boolean {
  return file === processIo.stdout || file === processIo.stderr;
}
