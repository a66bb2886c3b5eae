// Detects a file's compression format from its first bytes, and words the errors that all formats share.
import { TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';

/** The first bytes of each format in hexadecimal, with `.` for any digit. None is a likely start of a text file. */
const SIGNATURES = [
  ['gzip', '1f8b08'],
  // "BZh" and a digit could start a sentence, so the marker of the first block, or of the end, is included.
  ['bzip2', '425a683.314159265359'],
  ['bzip2', '425a683.177245385090'],
  ['xz', 'fd377a585a00'],
  ['zstd', '28b52ffd'],
  // A skippable frame, which pzstd starts its files with.
  ['zstd', '5.2a4d18'],
  ['lz4', '04224d18'],
  ['lz4', '02214c18'],
  // lzma has no signature, but nearly every file starts with these default settings.
  ['lzma', '5d0000'],
  ['zip', '504b0304'],
  ['7z', '377abcaf271c'],
  ['lzip', '4c5a495001'],
  ['compress', '1f9d'],
] as const;

export type Compression = (typeof SIGNATURES)[number][0] | 'brotli';

/** The first signature that matches `head`, the start of a file. A `head` that is shorter may match only its start. */
function signatureOf(head: Uint8Array): (typeof SIGNATURES)[number] | undefined {
  const hex = Buffer.from(head.subarray(0, 10)).toString('hex');
  return SIGNATURES.find(([, signature]) =>
    [...signature.slice(0, hex.length)].every((digit, index) => digit === '.' || digit === hex[index]),
  );
}

/** Whether `head` ends inside a signature, so that more bytes are needed to tell the format. */
export function needsMoreBytes(head: Uint8Array): boolean {
  return 2 * head.length < (signatureOf(head)?.[1].length ?? 0);
}

/** Detects the format by the first bytes, or else by the extension for brotli and lzma, which have no signature. */
export function compressionOf(path: string, head: Uint8Array): Compression | undefined {
  // A file that ends inside a signature is a truncated archive, unless it is a few plain letters such as "BZh".
  const mayBeText = head.length < 2 || (head.length < 5 && head.every((byte) => byte >= 0x20 && byte < 0x7f));
  const signature = signatureOf(head);
  if (signature && !mayBeText) return signature[0];
  if (/\.lzma$/i.test(path) && head.subarray(0, 5).includes(0)) return 'lzma';
  return /\.br$/i.test(path) ? 'brotli' : undefined;
}

export function damagedError(format: Compression, truncated: boolean, cause?: unknown): Error {
  return new Error(`the ${format} data is ${truncated ? 'truncated' : 'corrupt'}`, { cause });
}

/** Converts an error of `node:zlib`, so that it is worded like those of the other formats. */
export function zlibError(format: Compression, cause: unknown): Error {
  return damagedError(format, (cause as { code?: unknown }).code === 'Z_BUF_ERROR', cause);
}

export function unsupportedError(format: Compression): Error {
  return new TranslatableError(MESSAGES.unsupportedFormat, { format });
}
