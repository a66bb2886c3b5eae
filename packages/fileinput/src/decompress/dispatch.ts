// Picks the decompressor for a format, and handles what may follow the compressed data. A gzip or bzip2 file is a
// series of members, each a complete compressed file, as `cat a.gz b.gz` makes.
import { MESSAGES } from '../messages.js';
import { bzip2Member } from './bzip2.js';
import type { Backend, CompressedInput, Decompression } from './decoder.js';
import { type Compression, unsupportedError } from './formats.js';
import { gzipMember } from './gzip.js';
import { toolFor } from './tool.js';
import { decompressXz } from './xz.js';

/** The bytes that each member starts with. */
const MAGIC = { gzip: [0x1f, 0x8b], bzip2: [0x42, 0x5a, 0x68] };

/** Decompresses a whole file, with all its members. */
export function* decompress(format: Compression, input: CompressedInput, backend: Backend): Decompression {
  switch (format) {
    case 'gzip':
    case 'bzip2':
      do yield* format === 'gzip' ? gzipMember(input, backend) : bzip2Member(input);
      while (yield* skipToNextMember(input, MAGIC[format]));
      return yield* skipTrailingJunk(format, input, backend);
    case 'brotli':
      do yield* backend.inflate(format, input);
      while (yield* input.has(1));
      return;
    case 'xz':
      return yield* decompressXz(input, backend);
    case 'zstd':
    case 'lz4':
    case 'lzma':
      return yield* backend.run(toolFor(format), input);
    default:
      throw unsupportedError(format);
  }
}

/** Skips the zeros that tapes and some archivers pad with. Returns whether a member follows, even a truncated one. */
function* skipToNextMember(input: CompressedInput, magic: readonly number[]): Decompression<boolean> {
  while ((yield* input.has(1)) && input.bytes[0] === 0) {
    const end = input.bytes.findIndex((byte) => byte !== 0);
    input.take(end < 0 ? undefined : end);
  }
  yield* input.has(magic.length);
  const start = input.bytes.subarray(0, magic.length);
  return start.length > 0 && start.every((byte, index) => byte === magic[index]);
}

/**
 * Skips bytes after the last member with a warning, as zcat does. Every member passed its checksum, so nothing is lost.
 */
function* skipTrailingJunk(format: Compression, input: CompressedInput, { warn }: Backend): Decompression {
  let size = 0;
  while (yield* input.has(1)) size += input.take().length;
  if (size > 0) warn(size === 1 ? MESSAGES.junkByte : MESSAGES.junkBytes, { count: size, format });
}
