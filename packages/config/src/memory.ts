// A full heap aborts the process, so a file that would fill it is refused beforehand.

/** Asking about the heap would cost a small file more time than reading it. */
const SMALL = 2 ** 20;
/** About what one value takes in a loader or a `.env` file, and on its way to the result. */
export const BYTES_PER_VALUE = { yaml: 900, loader: 100, variable: 300, setting: 100 };

/** `bytes` are about to be needed. `reason` continues a sentence. */
export function checkMemory(bytes: number, refuse: (reason: string) => never): void {
  if (bytes < SMALL) return;
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  if (used + bytes > limit * 0.6)
    refuse('needs more memory than Node has; make it smaller, or raise --max-old-space-size');
}

/** For a reader that asks as it goes, and so holds more each time. */
export function checkGrowth(bytes: number, refuse: (reason: string) => never): void {
  checkMemory(bytes + SMALL, refuse);
}

/** For what cannot be stopped halfway. Its need is judged by the commas and line ends in the text. */
export function checkRoomFor(text: string, bytesPerValue: number, refuse: (reason: string) => never): void {
  let values = 0;
  for (const separator = /[,\n]/g; separator.test(text);) values++;
  checkMemory(values * bytesPerValue, (reason) => refuse(`it ${reason}`));
}
