import type { Writable } from 'node:stream';
import type { Writer } from './writer.js';

/** Ending it leaves the file open for more. */
export function streamInto(writer: Writer): Writable {
  const { Writable } = process.getBuiltinModule('node:stream');
  const stream = new Writable({
    decodeStrings: false,
    write: (chunk: string | Buffer, encoding, done) => done(errorOf(() => writer.write(dataOf(chunk, encoding)))),
    // The copy of an empty file is an empty file.
    final: (done) => done(errorOf(() => writer.open()) ?? errorOf(() => writer.flush())),
  });
  return writer.pipes.follow(stream);
}

/** A string may spell out bytes, as in `stream.write('ff', 'hex')`. */
function dataOf(chunk: string | Buffer, encoding: BufferEncoding): string | Buffer {
  return typeof chunk === 'string' && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk;
}

function errorOf(step: () => void): Error | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
