// Decompresses xz with the built-in decoder, and falls back to the `xz` program for features that the decoder lacks.
import type { Backend, CompressedInput, Decompression } from './decoder.js';
import { damagedError } from './formats.js';
import { toolFor } from './tool.js';
import { XzContext, type XzStatus } from './xz-engine.js';

const MAGIC = Buffer.from('fd377a585a00', 'hex');
const STREAM_HEADER_BYTES = 12;
/** The size of a stream's header plus the longest possible header of its first block. */
const HEADERS_BYTES = STREAM_HEADER_BYTES + 1024;

const UNSUPPORTED_FEATURES = {
  memory: 'with a dictionary this large',
  options: 'with a filter or a SHA-256 check',
};

/** Decompresses a file's xz streams. From the first one that the built-in decoder cannot handle, `xz` takes over. */
export function* decompressXz(input: CompressedInput, backend: Backend): Decompression {
  const engine = yield* backend.loadXz();
  if (!engine) return yield* backend.run(toolFor('xz', 'here, where the built-in decoder cannot start,'), input);

  const context = new XzContext(engine);
  /** The latest input, with enough before it to go back to the start of a stream whose headers were rejected. */
  let recent = Buffer.alloc(0);
  let status: XzStatus = 'more';
  let unused: number;
  try {
    while (status === 'more') {
      if (context.needsInput) {
        yield* input.has(1);
        const bytes = input.take(context.capacity);
        context.supply(bytes);
        recent = Buffer.concat([recent.subarray(-HEADERS_BYTES), bytes]);
      }
      const result = context.decode();
      status = result.status;
      yield result.output;
    }
    unused = context.unused;
  } finally {
    context.destroy();
  }
  if (status === 'end') return;
  if (status === 'truncated' || status === 'corrupt') throw damagedError('xz', status === 'truncated');

  const start = findRestartOffset(recent.subarray(0, recent.length - unused));
  if (start < 0)
    throw new Error(`xz data ${UNSUPPORTED_FEATURES[status]} in a later block is not supported; decompress it first`);
  input.putBack(recent.subarray(start));
  yield* backend.run(toolFor('xz', UNSUPPORTED_FEATURES[status]), input);
}

/**
 * The offset in `used` of the last stream, from where `xz` can take over. It is -1 if the decoder got past that
 * stream's first headers, because `xz` would then repeat output that has been yielded already.
 */
function findRestartOffset(used: Buffer): number {
  const start = used.lastIndexOf(MAGIC);
  const blockHeaderBytes = 4 * ((used[start + STREAM_HEADER_BYTES] ?? 0) + 1);
  return used.length <= start + STREAM_HEADER_BYTES + blockHeaderBytes ? start : -1;
}
