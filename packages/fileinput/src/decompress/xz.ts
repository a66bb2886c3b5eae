import type { Engines, Input, Unpacking } from './decoder.js';
import { damaged } from './formats.js';
import { toolFor } from './tool.js';
import { XzContext, type XzStatus } from './xz-engine.js';

const MAGIC = Buffer.from('fd377a585a00', 'hex');
const STREAM_HEADER_BYTES = 12;
/** A stream's header, and the longest header of a block. */
const HEADERS_BYTES = STREAM_HEADER_BYTES + 1024;

const BEYOND_US = {
  memory: 'with a dictionary this large',
  options: 'with a filter or a SHA-256 check',
};

/** Decodes what it can, and leaves the rest of the file to the system's `xz` from the first stream that it cannot. */
export function* unxz(input: Input, engines: Engines): Unpacking {
  const engine = yield* engines.loadXz();
  if (!engine) return yield* engines.run(toolFor('xz', 'here, where the built-in decoder cannot start,'), input);

  const context = new XzContext(engine);
  /** The input that the decoder was given last, and enough before it to go back to the start of a stream. */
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
  if (status === 'truncated' || status === 'corrupt') throw damaged('xz', status === 'truncated');

  const start = startOfFreshStream(recent.subarray(0, recent.length - unused));
  if (start < 0) throw new Error(`xz data ${BEYOND_US[status]} in a later block is not supported; decompress it first`);
  input.putBack(recent.subarray(start));
  yield* engines.run(toolFor('xz', BEYOND_US[status]), input);
}

/** Where the last stream in `used` starts, or -1 if it has got past its first headers, and so may have given output. */
function startOfFreshStream(used: Buffer): number {
  const start = used.lastIndexOf(MAGIC);
  const blockHeaderBytes = 4 * ((used[start + STREAM_HEADER_BYTES] ?? 0) + 1);
  return used.length <= start + STREAM_HEADER_BYTES + blockHeaderBytes ? start : -1;
}
