// Turns a path into a `Target` while parsing, after checking that the file could be opened.
import { systemReason } from '@spargear/core';
import { absolutePath, descriptorOf, validateReadable, validateWritable, type WriteMode } from './paths.js';
import type { Target } from './standard.js';

export function targetToRead(path: string): Target {
  withReason('read', () => validateReadable(path));
  return { path, location: absolutePath(path) };
}

export function targetToWrite(path: string, mode: WriteMode, atomic: boolean): Target {
  withReason('write', () => validateWritable(path, mode, atomic));
  return { path, location: absolutePath(path), descriptor: descriptorOf(path) };
}

function withReason(action: 'read' | 'write', validate: () => void): void {
  try {
    validate();
  } catch (cause) {
    throw new Error(`cannot ${action}: ${systemReason(cause)}`, { cause });
  }
}
