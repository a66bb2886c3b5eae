import type { Output } from '@spargear/core';
import { toJson } from './json.js';
import { bytesOf, chunksOf, isSeries, tagOf } from './kinds.js';
import { sinkFor } from './sink.js';

/** Writes streams and bytes as they are, a series an item to a line, and any other value as text or JSON. */
export async function printResult(result: unknown, stdout: Output): Promise<void> {
  const sink = sinkFor(stdout);
  const chunks = chunksOf(result);
  const items = chunks ?? (isSeries(result) ? result : undefined);
  for await (const item of items ?? [result]) {
    const chunk = chunks && typeof item === 'string' ? item : (bytesOf(item) ?? lineOf(item, items ? undefined : 2));
    if (chunk !== undefined) await sink.write(chunk);
  }
  sink.end?.();
}

function lineOf(value: unknown, indent: number | undefined): string | undefined {
  const isText = ['string', 'number', 'bigint'].includes(typeof value) || tagOf(value) === 'URLSearchParams';
  const text = isText ? String(value) : toJson(value, indent);
  return text === undefined || text.endsWith('\n') ? text : `${text}\n`;
}
