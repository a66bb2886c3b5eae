// Limits on what a config file or a `.env` file may hold. A full heap aborts the process with no useful message,
// so a file that would fill it is reported as an error before it is parsed.
import { heapHasRoom } from '@spargear/core';
import type { Fail } from './setting.js';

export const MAX_MEBIBYTES = 16;
export const MAX_BYTES = MAX_MEBIBYTES * 2 ** 20;
/** How deeply arrays and objects may be nested. Recursion much deeper than this overflows the stack. */
export const MAX_DEPTH = 1000;

/**
 * Roughly the memory that one value takes: in a YAML parser, in any other loader, in the `.env` parser, and while
 * it is converted for an argument.
 */
export const BYTES_PER_VALUE = { yaml: 900, loader: 100, variable: 300, setting: 100 };

export const OUT_OF_MEMORY = 'needs more memory than Node has; make it smaller, or raise --max-old-space-size';

/** Fails unless there is memory to parse `text`. The number of values is estimated from its commas and lines. */
export function validateMemoryFor(text: string, bytesPerValue: number, fail: Fail): void {
  let values = 0;
  for (const separator = /[,\n]/g; separator.test(text);) values++;
  if (!heapHasRoom(values * bytesPerValue)) fail(`it ${OUT_OF_MEMORY}`);
}
