// The rules for each format: who decodes it, and what may follow a member.
import { bzip2Member } from './bzip2.js';
import type { Engines, Input, Unpacking } from './decoder.js';
import { type Compression, unsupported } from './formats.js';
import { gzipMember } from './gzip.js';
import { toolFor } from './tool.js';
import { unxz } from './xz.js';

/** What each member starts with. */
const MAGIC = { gzip: [0x1f, 0x8b], bzip2: [0x42, 0x5a, 0x68] };

export function* unpack(format: Compression, input: Input, engines: Engines): Unpacking {
  switch (format) {
    case 'gzip':
    case 'bzip2':
      do yield* format === 'gzip' ? gzipMember(input, engines) : bzip2Member(input);
      while (yield* reachMember(input, MAGIC[format]));
      return yield* ignoreJunk(format, input, engines);
    case 'brotli':
      do yield* engines.inflate(format, input);
      while (yield* input.has(1));
      return;
    case 'xz':
      return yield* unxz(input, engines);
    case 'zstd':
    case 'lz4':
    case 'lzma':
      return yield* engines.run(toolFor(format), input);
    default:
      throw unsupported(format);
  }
}

/** Skips the zeros that tapes and some archivers pad with. Says whether a member comes next, even one cut short. */
function* reachMember(input: Input, magic: readonly number[]): Unpacking<boolean> {
  while ((yield* input.has(1)) && input.bytes[0] === 0) {
    const end = input.bytes.findIndex((byte) => byte !== 0);
    input.take(end < 0 ? undefined : end);
  }
  yield* input.has(magic.length);
  const start = input.bytes.subarray(0, magic.length);
  return start.length > 0 && start.every((byte, index) => byte === magic[index]);
}

/** As zcat and bzcat do. Every member has passed its check, so the data is whole. */
function* ignoreJunk(format: Compression, input: Input, { warn }: Engines): Unpacking {
  let size = 0;
  while (yield* input.has(1)) size += input.take().length;
  if (size > 0) warn(`ignored ${size} byte${size === 1 ? '' : 's'} of trailing junk after the ${format} data`);
}
