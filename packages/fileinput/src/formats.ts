// Tells compressed files by their first bytes.

/** As hexadecimal, with `.` for any digit. Each is long enough that no text file begins with it. */
const SIGNATURES = [
  ['gzip', '1f8b08'],
  // "BZh" and a digit could start a sentence, so the marker of the first block, or of the end, is included.
  ['bzip2', '425a683.314159265359'],
  ['bzip2', '425a683.177245385090'],
  ['xz', 'fd377a585a00'],
  ['zstd', '28b52ffd'],
  ['lz4', '04224d18'],
  ['zip', '504b0304'],
] as const;

export type Compression = (typeof SIGNATURES)[number][0] | 'brotli';

/** The format that `head` starts, or `'undecided'` if only more bytes can tell. */
export function compressionOf(head: Uint8Array): Compression | 'undecided' | undefined {
  const hex = Buffer.from(head.subarray(0, 10)).toString('hex');
  for (const [format, signature] of SIGNATURES) {
    const agrees = [...signature.slice(0, hex.length)].every((digit, index) => digit === '.' || digit === hex[index]);
    if (agrees) return hex.length < signature.length ? 'undecided' : format;
  }
  return undefined;
}

export function damaged(format: Compression, truncated: boolean, cause?: unknown): Error {
  return new Error(`the ${format} data is ${truncated ? 'truncated' : 'corrupt'}`, { cause });
}

/** Puts a failure of `node:zlib` into the same words as those of the other decoders. */
export function zlibError(format: Compression, cause: unknown): Error {
  return damaged(format, (cause as { code?: unknown }).code === 'Z_BUF_ERROR', cause);
}

export function unsupported(format: Compression): Error {
  return new Error(`${format} data is not supported here; decompress it first`);
}
