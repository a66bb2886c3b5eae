/** Reads a file, and stops once it has more than `limit` bytes. */
export function readFile(path: string, limit: number): Uint8Array {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    // Read in pieces, because a pipe or a device has no size to ask for, and may have no end.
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
