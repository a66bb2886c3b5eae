// Detects a `source.pipe(out.stream())` that the program did not wait for. Without this check, a half-written file
// would count as complete.
import type { Readable, Writable } from 'node:stream';

/** The input streams that were destroyed because their file was closed, rather than by the program. */
const aborted = new WeakSet<Readable>();

/** Destroys an input stream as its file closes. A pipe from that stream still counts as unfinished. */
export function abortStream(stream: Readable): void {
  if (!stream.destroyed) aborted.add(stream);
  stream.destroy();
}

/** Tracks the sources that are being piped into one output file. */
export class Pipes {
  readonly #sources = new Set<Readable>();

  /** Starts tracking what is piped into `stream`, and returns the stream. */
  follow(stream: Writable): Writable {
    return stream
      .on('pipe', (source: Readable) => this.#sources.add(source))
      .on('unpipe', (source: Readable) => this.#sources.delete(source));
  }

  /** Whether any source has data left. A source that failed, or that the program destroyed, has none. */
  get underWay(): boolean {
    return [...this.#sources].some((source) => source.readable || (aborted.has(source) && !source.readableEnded));
  }
}
