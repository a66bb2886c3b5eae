// Tells bytes, streams and iterators from other results. It goes by tag and by shape and not by `instanceof`, because
// under a test runner the program may have other copies of the built-in classes.
import type { Duplex } from 'node:stream';

/** Returns the built-in tag of a value, such as `Map` or `Uint8Array`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

/** Returns the bytes of a buffer or a byte array. Other typed arrays hold numbers, and give `undefined`. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const tag = tagOf(value);
  if (tag.endsWith('ArrayBuffer')) return new Uint8Array(value as ArrayBuffer);
  const isBytes = ArrayBuffer.isView(value) && /^(?:Uint8Array|Uint8ClampedArray|DataView)$/.test(tag);
  return isBytes ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : undefined;
}

/** Returns the chunks of a stream, a `Response` or a `Blob`, which are written without newlines between them. */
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

/** Whether the value is an iterator or an async iterable, whose items come one at a time. */
export function isSeries(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || (hasMethod(value, 'next') && hasMethod(value, Symbol.iterator));
}
