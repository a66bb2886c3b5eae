// What a parse finds out about a path, without opening it.
import { systemReason } from '@spargear/core';
import { anchored, checkReadable, checkWritable, descriptorNamed, type WriteMode } from './paths.js';
import type { Target } from './standard.js';

export function targetToRead(path: string): Target {
  check('read', () => checkReadable(path));
  return { path, location: anchored(path) };
}

export function targetToWrite(path: string, mode: WriteMode, atomic: boolean): Target {
  check('write', () => checkWritable(path, mode, atomic));
  return { path, location: anchored(path), descriptor: descriptorNamed(path) };
}

function check(action: 'read' | 'write', test: () => void): void {
  try {
    test();
  } catch (cause) {
    throw new Error(`cannot ${action}: ${systemReason(cause)}`, { cause });
  }
}
