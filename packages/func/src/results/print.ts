import type { Output } from '@spargear/core';

/** Keeps the content of values that `JSON.stringify` would refuse or write as `{}`. */
function replacer(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  if (value instanceof Set) return [...value];
  if (!(value instanceof Map)) return value;
  const hasPlainKeys = [...value.keys()].every((key) => typeof key !== 'object');
  return hasPlainKeys ? Object.fromEntries(value) : [...value];
}

function printValue(value: unknown, stdout: Output, indent?: number): void {
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  const text = isPlain ? String(value) : (JSON.stringify(value, replacer, indent) as string | undefined);
  if (text !== undefined) stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

function isIterator(value: unknown): value is AsyncIterable<unknown> {
  return /Generator]$|Iterator(?: Helper)?]$/.test(Object.prototype.toString.call(value));
}

/** Prints a string as it is, other values as JSON, and what a generator or other iterator yields a line at a time. */
export async function printResult(result: unknown, stdout: Output): Promise<void> {
  if (!isIterator(result)) return printValue(result, stdout, 2);
  for await (const item of result) printValue(item, stdout);
}
