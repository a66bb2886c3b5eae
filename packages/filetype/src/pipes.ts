// Notices `source.pipe(out.stream())` that nobody waited for, which would pass a cut-off file for a whole one.
import type { Readable, Writable } from 'node:stream';

const cutOff = new WeakSet<Readable>();

/** Stops a stream that its reader has not finished with. */
export function cutShort(stream: Readable): void {
  if (!stream.destroyed) cutOff.add(stream);
  stream.destroy();
}

/** What is being piped into the streams of one file. */
export class Pipes {
  readonly #sources = new Set<Readable>();

  follow(stream: Writable): Writable {
    return stream
      .on('pipe', (source: Readable) => this.#sources.add(source))
      .on('unpipe', (source: Readable) => this.#sources.delete(source));
  }

  /** A source that failed, or that the program destroyed, has nothing more to give. */
  get underWay(): boolean {
    return [...this.#sources].some((source) => source.readable || (cutOff.has(source) && !source.readableEnded));
  }
}
