// Text and bytes on their way to the call's standard output.
import type { Writable } from 'node:stream';
import { type Output, processIo } from '@spargear/core';

export interface Sink {
  /** Gives a promise if the reader is behind. */
  write(chunk: string | Uint8Array): unknown;
  end?(): void;
}

export function sinkFor(stdout: Output): Sink {
  if (stdout === processIo.stdout) return processSink;
  return isNodeStream(stdout) ? streamSink(stdout) : textSink(stdout);
}

const processSink: Sink = {
  write(chunk) {
    // This output hands bytes on unchanged, and knows what to do about a reader that has left or a full disk.
    processIo.stdout.write(chunk as string);
    // A write that did not fit ends only in the event loop, and later ones would pile up behind it.
    return process.stdout.writableNeedDrain && new Promise((resolve) => process.stdout.write('', resolve));
  },
};

function isNodeStream(output: object): output is Writable {
  return 'writableNeedDrain' in output;
}

function streamSink(stream: Writable & { readonly readableFlowing?: boolean | null }): Sink {
  return {
    write: (chunk) =>
      new Promise<void>((resolve, reject) => {
        const hasRoom = stream.write(chunk, (error) => (error ? reject(error) : resolve()));
        // A PassThrough that is read only after the run would never drain.
        if (hasRoom || stream.readableFlowing === null) resolve();
      }),
  };
}

/** Any other output takes only text, so bytes are read as UTF-8. A character may span two chunks. */
function textSink(output: Output): Sink {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const send = (text: string): unknown => text !== '' && output.write(text);
  return {
    write: (chunk) =>
      send(typeof chunk === 'string' ? decoder.decode() + chunk : decoder.decode(chunk, { stream: true })),
    end: () => void send(decoder.decode()),
  };
}
