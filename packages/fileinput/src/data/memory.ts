import { MEBIBYTE } from '../errors.js';

/**
 * A full heap aborts the process, so data may fill only half of it. `bytes` are about to be added, and `briefly` more
 * may be needed for a moment, as when an array is put together.
 */
export function checkMemory(bytes: number, briefly = 0): void {
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  if (used + bytes <= limit / 2 && used + briefly <= limit * 0.7) return;
  const heap = `${Math.round(limit / MEBIBYTE)} MiB`;
  throw new Error(`it needs more than half of the heap's ${heap}; split the file, or raise --max-old-space-size`);
}
