import { quote } from '@spargear/core';
import { STDIN } from './paths.js';

/** A file, as messages name it. */
export function nameOf(path: string): string {
  return path === STDIN ? 'standard input' : quote(path);
}
