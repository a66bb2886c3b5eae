// Redirects synchronous reads and writes of file descriptors 0, 1 and 2 to the call's streams. Loggers such as pino,
// and programs that read stdin with `readFileSync(0)`, use the descriptors in place of `process.stdout` and the like.
import fs from 'node:fs';
import type { Call } from './call.js';
import { patchMethod } from './patches.js';

export function redirectDescriptors(): void {
  patchMethod(fs, 'writeSync', (call, args, writeSync) => {
    const [descriptor, data, , encoding] = args;
    if (descriptor !== 1 && descriptor !== 2) return writeSync(...args);
    const bytes = typeof data === 'string' ? Buffer.from(data, encoding as BufferEncoding | undefined) : rangeOf(args);
    call[descriptor === 1 ? 'stdout' : 'stderr'].write(bytes);
    return bytes.length;
  });
  patchMethod(fs, 'readSync', (call, args, readSync) => {
    if (args[0] !== 0) return readSync(...args);
    const target = rangeOf(args);
    return takeInput(call, target.length).copy(target);
  });
  patchMethod(fs, 'readFileSync', (call, args, readFileSync) => {
    const [file, options] = args as [unknown, BufferEncoding | { encoding?: BufferEncoding } | undefined];
    if (file !== 0 && file !== '/dev/stdin') return readFileSync(...args);
    const encoding = typeof options === 'string' ? options : options?.encoding;
    const bytes = takeInput(call, Infinity);
    return encoding ? bytes.toString(encoding) : bytes;
  });
}

/** Removes up to `maxBytes` from the call's stdin, and returns them. */
function takeInput({ stdin }: Call, maxBytes: number): Buffer {
  if (!stdin.isBuffered) throw new Error('invoke: the program reads without waiting, so stdin must be text or bytes');
  return (stdin.read(Math.min(maxBytes, stdin.readableLength)) as Buffer | null) ?? Buffer.alloc(0);
}

/** The part of the buffer that `readSync` or `writeSync` is to use, given as an offset and a length or as options. */
function rangeOf([, data, third, fourth]: unknown[]): Buffer {
  const { buffer, byteOffset, byteLength } = data as ArrayBufferView;
  const range = third && typeof third === 'object' ? third : { offset: third, length: fourth };
  const { offset, length } = range as { offset?: number | null; length?: number | null };
  return Buffer.from(buffer, byteOffset, byteLength)
    .subarray(offset ?? 0)
    .subarray(0, length ?? undefined);
}
