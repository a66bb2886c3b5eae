// A full heap aborts the process, so code that reads large input asks here first.

/** Any heap has room for this many bytes, and asking V8 would take longer than reading them. */
const ALWAYS_FITS = 2 ** 20;
/** The rest of the heap is left for the program, and for the copies that growing data needs. */
const USABLE_SHARE = 0.6;

/** Whether the heap can take `bytes` more. True where that cannot be known, as in a browser. */
export function heapHasRoom(bytes: number): boolean {
  if (bytes < ALWAYS_FITS) return true;
  const heap = globalThis.process?.getBuiltinModule?.('node:v8').getHeapStatistics();
  return !heap || heap.used_heap_size + bytes <= heap.heap_size_limit * USABLE_SHARE;
}
