import { unpackStream } from './decoders/streaming.js';
import { compressionOf, isUndecided, unsupported } from './formats.js';
import type { NamedFile } from './paths.js';
import type { Read } from './source.js';

/** A file's bytes, decompressed if need be. */
export async function* contentOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Uint8Array> {
  // A terminal that is asked again after its end would wait for a second Ctrl-D.
  let ended = false;
  const readOn: Read = async (options) => {
    const chunk = ended ? undefined : await read(options);
    ended = chunk === undefined;
    return chunk;
  };
  // No more is looked at than must be, so that a short line on a pipe is not held up.
  let head = new Uint8Array();
  for (let chunk; isUndecided(head) && (chunk = await readOn());) head = Buffer.concat([head, chunk]);

  const compression = compressionOf(decompress ? file.path : '', head);
  if (compression === undefined)
    for (let chunk: Uint8Array | undefined = head; chunk; chunk = await readOn()) yield chunk;
  else if (decompress) yield* unpackStream(compression, file, head, readOn);
  else throw unsupported(compression);
}

/** The content, in buffers that the program may keep. To a reader of bytes, a compressed file is as good as another. */
export async function* chunksOf(file: NamedFile, read: Read, decompress: boolean): AsyncGenerator<Buffer[]> {
  if (!decompress) for (let chunk; (chunk = await read());) yield [Buffer.from(chunk)];
  else for await (const chunk of contentOf(file, read, true)) if (chunk.length > 0) yield [Buffer.from(chunk)];
}
