import type { Zlib } from 'node:zlib';

/** Decodes the brotli or deflate stream that `bytes` starts with. */
export function inflateSync(
  format: 'gzip' | 'brotli',
  bytes: Uint8Array,
  maxOutputLength?: number,
): { output: Uint8Array; used: number } {
  const zlib = process.getBuiltinModule('node:zlib');
  const decode = format === 'gzip' ? zlib.inflateRawSync : zlib.brotliDecompressSync;
  // Node's types do not know what `info` does to the result.
  const result = decode(bytes, { info: true, maxOutputLength }) as unknown as { buffer: Buffer; engine: Zlib };
  return { output: result.buffer, used: result.engine.bytesWritten };
}
