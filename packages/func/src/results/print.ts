// Writes a function's result to standard output, no faster than the reader takes it.
import type { Writable } from 'node:stream';
import { type Output, processIo } from '@spargear/core';
import { toJson } from './json.js';
import { bytesOf, chunksOf, isSeries, tagOf } from './kinds.js';

/** Writes streams and bytes as they are, a series an item to a line, and any other value as text or JSON. */
export async function printResult(result: unknown, stdout: Output): Promise<void> {
  const sink = sinkFor(stdout);
  // Most results are a text or nothing, and telling the other kinds apart adds to a program's start-up time.
  if (typeof result === 'string') await sink.write(withNewline(result));
  else if (result !== undefined) await printValue(result, sink);
  sink.end?.();
}

async function printValue(result: unknown, sink: Sink): Promise<void> {
  const chunks = chunksOf(result);
  const items = chunks ?? (isSeries(result) ? result : undefined);
  for await (const item of items ?? [result]) {
    const chunk = chunks && typeof item === 'string' ? item : (bytesOf(item) ?? lineOf(item, items ? undefined : 2));
    if (chunk !== undefined) await sink.write(chunk);
  }
}

function lineOf(value: unknown, indent: number | undefined): string | undefined {
  const isText = ['string', 'number', 'bigint'].includes(typeof value) || tagOf(value) === 'URLSearchParams';
  const text = isText ? String(value) : toJson(value, indent);
  return text === undefined ? undefined : withNewline(text);
}

function withNewline(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** Standard output, made to take both text and bytes. */
interface Sink {
  /** Returns a promise, which the caller awaits, if the reader has fallen behind. */
  write(chunk: string | Uint8Array): unknown;
  end?(): void;
}

function sinkFor(stdout: Output): Sink {
  if (stdout === processIo.stdout) return processSink;
  return isNodeStream(stdout) ? streamSink(stdout) : textSink(stdout);
}

const processSink: Sink = {
  write(chunk) {
    // The core's stdout passes bytes on unchanged, and handles a closed pipe or a full disk.
    processIo.stdout.write(chunk as string);
    // A write that did not fit finishes only in the event loop. Wait for it, or later ones pile up in memory.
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

/** Wraps an output that takes only text. Bytes are decoded as UTF-8, and a character may span two chunks. */
function textSink(output: Output): Sink {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const send = (text: string): unknown => text !== '' && output.write(text);
  return {
    write: (chunk) =>
      send(typeof chunk === 'string' ? decoder.decode() + chunk : decoder.decode(chunk, { stream: true })),
    end: () => void send(decoder.decode()),
  };
}
