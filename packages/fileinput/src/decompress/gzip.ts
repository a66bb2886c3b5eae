// One member of a gzip file (RFC 1952). Node's own gunzip goes on into whatever follows, and if that is junk it fails
// and drops the last of its output. So it is given only the deflated body.
import type { Engines, Input, Unpacking } from './decoder.js';
import { damaged } from './formats.js';

const DEFLATE = 8;
const FLAGS = { headerCheck: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

export function* gzipMember(input: Input, engines: Engines): Unpacking {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  yield* skipHeader(input);
  let checksum = 0;
  let size = 0;
  for (const step of engines.inflate('gzip', input)) {
    if (!(step instanceof Promise) && step.length > 0) {
      checksum = crc32(step, checksum);
      size += step.length;
    }
    yield step;
  }
  const trailer = yield* field(input, 8);
  if (trailer.readUInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== size % 2 ** 32) throw damaged('gzip', false);
}

function* skipHeader(input: Input): Unpacking {
  const [, , method, flags = 0] = yield* field(input, 10);
  if (method !== DEFLATE || flags & FLAGS.reserved) throw damaged('gzip', false);
  if (flags & FLAGS.extra) yield* field(input, (yield* field(input, 2)).readUInt16LE());
  if (flags & FLAGS.name) yield* skipText(input);
  if (flags & FLAGS.comment) yield* skipText(input);
  if (flags & FLAGS.headerCheck) yield* field(input, 2);
}

/** It ends with a zero. */
function* skipText(input: Input): Unpacking {
  while ((yield* input.has(1)) && !input.bytes.includes(0)) input.take();
  yield* field(input, Math.max(input.bytes.indexOf(0), 0) + 1);
}

function* field(input: Input, size: number): Unpacking<Buffer> {
  if (!(yield* input.has(size))) throw damaged('gzip', true);
  return Buffer.from(input.take(size));
}
