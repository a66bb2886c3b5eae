// What kind of thing a result is. By tag and by shape, since a test runner's classes may not be ours.
import type { Duplex } from 'node:stream';

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

/** The other typed arrays hold numbers rather than bytes. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const tag = tagOf(value);
  if (tag.endsWith('ArrayBuffer')) return new Uint8Array(value as ArrayBuffer);
  const isBytes = ArrayBuffer.isView(value) && /^(?:Uint8Array|Uint8ClampedArray|DataView)$/.test(tag);
  return isBytes ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : undefined;
}

/** The chunks of a stream, or of something that holds one. */
export function chunksOf(value: unknown): AsyncIterable<unknown> | readonly never[] | undefined {
  if (hasMethod(value, 'pipe') && hasMethod(value, 'on')) {
    const stream = value as Duplex & { readonly isTTY?: boolean; readonly objectMode?: boolean };
    // `source.pipe(destination)` returns the destination, which has nothing to be read.
    if (stream.writable && (!stream.readable || stream.isTTY)) return [];
    // Minipass tells a series of strings, such as glob's paths, from pieces of one text. `Readable.from` does not.
    return hasMethod(stream, Symbol.asyncIterator) && !stream.objectMode ? stream : undefined;
  }
  const tag = tagOf(value);
  if (tag === 'ReadableStream') return value as ReadableStream<unknown>;
  if (tag === 'Response') return (value as Response).body ?? [];
  return tag === 'Blob' || tag === 'File' ? (value as Blob).stream() : undefined;
}

/** An iterator or an async iterable, whose items come one at a time. */
export function isSeries(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || (hasMethod(value, 'next') && hasMethod(value, Symbol.iterator));
}
