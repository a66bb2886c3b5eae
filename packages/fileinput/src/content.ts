import { type Compression, compressionOf, unsupported } from './formats.js';
import type { Source } from './source.js';

export type Read = Source['read'];

/** A file's bytes, decompressed if need be. */
export async function* contentOf(path: string, read: Read, decompress: boolean): AsyncGenerator<Uint8Array> {
  const [format, readAll] = await sniff(read);
  // Brotli has no signature.
  const compression = format ?? (decompress && /\.br$/i.test(path) ? 'brotli' : undefined);
  if (compression === undefined) for (let chunk; (chunk = await readAll());) yield chunk;
  else if (!decompress) throw unsupported(compression);
  else yield* await decompressed(compression, readAll);
}

/** Looks at no more bytes than it must, so that a short line on a pipe is not held up, and then puts them back. */
async function sniff(read: Read): Promise<[Compression | undefined, Read]> {
  let head: Uint8Array | undefined;
  let format: ReturnType<typeof compressionOf> = 'undecided';
  for (let chunk; format === 'undecided' && (chunk = await read());) {
    head = Buffer.concat(head ? [head, chunk] : [chunk]);
    format = compressionOf(head);
  }
  // A terminal that is asked again after its end would wait for a second Ctrl-D.
  let ended = format === 'undecided';
  async function readAll(): ReturnType<Read> {
    const chunk = head ?? (ended ? undefined : await read());
    head = undefined;
    ended ||= chunk === undefined;
    return chunk;
  }
  return [format === 'undecided' ? undefined : format, readAll];
}

async function decompressed(format: Compression, read: Read): Promise<AsyncIterable<Uint8Array>> {
  switch (format) {
    case 'gzip':
    case 'brotli':
      return (await import('./decoders/zlib.js')).inflate(format, read);
    case 'bzip2':
      return (await import('./decoders/bzip2.js')).bunzip2(read);
    case 'xz':
      return (await import('./decoders/xz.js')).unxz(read);
    default:
      throw unsupported(format);
  }
}
