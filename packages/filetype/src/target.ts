// Turns a path into a `Target` while parsing, after checking that the file could be opened.
import { reasonOf, TranslatableError } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { absolutePath, descriptorOf, validateReadable, validateWritable, type WriteMode } from './paths.js';
import type { Target } from './standard.js';

export function targetToRead(path: string): Target {
  withReason(MESSAGES.cannotRead, () => validateReadable(path));
  return { path, location: absolutePath(path) };
}

export function targetToWrite(path: string, mode: WriteMode, atomic: boolean): Target {
  withReason(MESSAGES.cannotWrite, () => validateWritable(path, mode, atomic));
  return { path, location: absolutePath(path), descriptor: descriptorOf(path) };
}

/** Runs `validate`, and turns its error into the `{reason}` of `text`. */
function withReason(text: string, validate: () => void): void {
  try {
    validate();
  } catch (cause) {
    throw new TranslatableError(text, { reason: reasonOf(cause) }, { cause });
  }
}
