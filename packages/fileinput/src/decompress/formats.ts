// Tells compressed files by their first bytes.

/** As hexadecimal, with `.` for any digit. Each is long enough that no text file begins with it. */
const SIGNATURES = [
  ['gzip', '1f8b08'],
  // "BZh" and a digit could start a sentence, so the marker of the first block, or of the end, is included.
  ['bzip2', '425a683.314159265359'],
  ['bzip2', '425a683.177245385090'],
  ['xz', 'fd377a585a00'],
  ['zstd', '28b52ffd'],
  // A frame to skip, such as pzstd starts with.
  ['zstd', '5.2a4d18'],
  ['lz4', '04224d18'],
  ['lz4', '02214c18'],
  // It has no signature, but nearly every file has the same settings there.
  ['lzma', '5d0000'],
  ['zip', '504b0304'],
  ['7z', '377abcaf271c'],
  ['lzip', '4c5a495001'],
  ['compress', '1f9d'],
] as const;

export type Compression = (typeof SIGNATURES)[number][0] | 'brotli';

/** The first signature that `head` agrees with, for as far as it goes. */
function signatureOf(head: Uint8Array): (typeof SIGNATURES)[number] | undefined {
  const hex = Buffer.from(head.subarray(0, 10)).toString('hex');
  return SIGNATURES.find(([, signature]) =>
    [...signature.slice(0, hex.length)].every((digit, index) => digit === '.' || digit === hex[index]),
  );
}

/** Whether only more bytes can tell. */
export function isUndecided(head: Uint8Array): boolean {
  return 2 * head.length < (signatureOf(head)?.[1].length ?? 0);
}

/** By its first bytes, or else by its name, for the formats without a signature. */
export function compressionOf(path: string, head: Uint8Array): Compression | undefined {
  // A file that stops inside a signature is an archive cut short, unless it is as brief and as plain as "BZh".
  const mayBeText = head.length < 2 || (head.length < 5 && head.every((byte) => byte >= 0x20 && byte < 0x7f));
  const signature = signatureOf(head);
  if (signature && !mayBeText) return signature[0];
  if (/\.lzma$/i.test(path) && head.subarray(0, 5).includes(0)) return 'lzma';
  return /\.br$/i.test(path) ? 'brotli' : undefined;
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
