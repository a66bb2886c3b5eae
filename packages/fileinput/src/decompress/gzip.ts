// Decompresses one member of a gzip file (RFC 1952). The header and the checksum are handled here, and zlib gets only
// the deflated body. Node's own gunzip would read on past the member, and drop its last output if junk follows.
import { isThenable } from '@spargear/core';
import type { Backend, CompressedInput, Decompression } from './decoder.js';
import { damagedError } from './formats.js';

const DEFLATE = 8;
const FLAGS = { headerCheck: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

export function* gzipMember(input: CompressedInput, backend: Backend): Decompression {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  yield* skipHeader(input);
  let checksum = 0;
  let size = 0;
  for (const step of backend.inflate('gzip', input)) {
    if (!isThenable(step) && step.length > 0) {
      checksum = crc32(step, checksum);
      size += step.length;
    }
    yield step;
  }
  const trailer = yield* readField(input, 8);
  if (trailer.readUInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== size % 2 ** 32)
    throw damagedError('gzip', false);
}

function* skipHeader(input: CompressedInput): Decompression {
  const [, , method, flags = 0] = yield* readField(input, 10);
  if (method !== DEFLATE || flags & FLAGS.reserved) throw damagedError('gzip', false);
  if (flags & FLAGS.extra) yield* readField(input, (yield* readField(input, 2)).readUInt16LE());
  if (flags & FLAGS.name) yield* skipText(input);
  if (flags & FLAGS.comment) yield* skipText(input);
  if (flags & FLAGS.headerCheck) yield* readField(input, 2);
}

/** Skips a header field that ends with a zero byte. */
function* skipText(input: CompressedInput): Decompression {
  while ((yield* input.has(1)) && !input.bytes.includes(0)) input.take();
  yield* readField(input, Math.max(input.bytes.indexOf(0), 0) + 1);
}

/** Takes exactly `size` bytes, and throws if the file ends first. */
function* readField(input: CompressedInput, size: number): Decompression<Buffer> {
  if (!(yield* input.has(size))) throw damagedError('gzip', true);
  return Buffer.from(input.take(size));
}
