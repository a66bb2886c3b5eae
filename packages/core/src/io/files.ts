export function readFile(path: string, limit: number): Uint8Array {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    // In pieces, because a pipe or a device has no size to ask for, and may have no end.
    const pieces: Uint8Array[] = [];
    const buffer = Buffer.allocUnsafe(65536);
    let total = 0;
    for (let size; total <= limit && (size = fs.readSync(descriptor, buffer)) > 0; total += size) {
      pieces.push(Buffer.from(buffer.subarray(0, size)));
    }
    return Buffer.concat(pieces);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** False where only a slow check could tell, as in a browser. */
export function isAscii(bytes: Uint8Array): boolean {
  return globalThis.process?.getBuiltinModule?.('node:buffer').isAscii(bytes) ?? false;
}

/** The bytes that V8 can still allocate before it aborts the process. */
export function freeHeap(): number {
  return globalThis.process?.getBuiltinModule?.('node:v8').getHeapStatistics().total_available_size ?? Infinity;
}
