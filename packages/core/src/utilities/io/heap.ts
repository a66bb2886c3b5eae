// The check for free memory. A full heap aborts the process with no useful message, so code that loads large input asks
// here first.

/** Any heap has room for this many bytes, and asking V8 would take longer than reading them. */
const ALWAYS_FITS = 2 ** 20;
/** The rest of the heap is left for the program, and for the copies that growing data needs. */
const USABLE_SHARE = 0.6;

/**
 * Whether `bytes` more would leave the JavaScript heap at most `share` full, by default 0.6. Use it to reject a huge
 * input with a clear error before it aborts the process. It is true for less than 1 MiB, and where the heap cannot be
 * measured, as in a browser. So a reader that grows in small steps should check now and then for the next few MiB.
 * @example
 * ```ts
 * if (!heapHasRoom(500_000_000)) throw new CliError('the file needs more memory than Node has');
 * ```
 */
export function heapHasRoom(bytes: number, share = USABLE_SHARE): boolean {
  if (bytes < ALWAYS_FITS) return true;
  const heap = globalThis.process?.getBuiltinModule?.('node:v8').getHeapStatistics();
  return !heap || heap.used_heap_size + bytes <= heap.heap_size_limit * share;
}
