// The data that a config file is parsed into, and a check of its size. With YAML's aliases, a small file can describe
// a huge value or an endless one, so the size of the file is not enough to go by.
import { heapHasRoom } from '@spargear/core';
import { BYTES_PER_VALUE, MAX_BYTES, MAX_DEPTH, MAX_MEBIBYTES, OUT_OF_MEMORY } from '../limits.js';
import type { Fail } from '../setting.js';

/** Keys and their values: a JSON object, a TOML table or a YAML mapping. */
export type Table = Readonly<Record<string, unknown>>;

/** Plain JSON has no comments, so people write them under this key. */
export const COMMENT_KEY = '//';

/** The size of a smaller collection is not cached, since the cache would take more memory than the values do. */
const MIN_VALUES_TO_CACHE = 64;

/** The size of a value once its aliases are expanded. */
interface Size {
  /** At least this many bytes would be needed to write it out. */
  readonly bytes: number;
  readonly depth: number;
  readonly values: number;
}

/** True for a plain object, and false for an array, a date or any other instance of a class. */
export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // This does not compare with `Object.prototype`, because under Jest a loader's objects may be from another realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Fails if a setting's value contains itself, is nested too deeply, or is too large to convert. */
export function validateSize(root: unknown, fail: Fail): void {
  // A collection that many aliases share is measured once, or this would take exponential time.
  const sizes = new Map<object, Size | 'measuring'>();

  function measure(value: unknown, levelsAbove: number): Size {
    if (!Array.isArray(value) && !isTable(value) && !(value instanceof Map)) {
      return { bytes: 2 + (typeof value === 'string' ? value.length : 0), depth: 0, values: 1 };
    }
    const known = sizes.get(value);
    if (known === 'measuring') return fail('{setting} contains itself');
    if (levelsAbove + (known?.depth ?? 0) > MAX_DEPTH) fail(`{setting} is nested more than ${MAX_DEPTH} levels deep`);
    if (known) return known;

    sizes.set(value, 'measuring');
    const size = { bytes: 2, depth: 1, values: 1 };
    for (const child of childrenOf(value)) {
      const { bytes, depth, values } = measure(child, levelsAbove + 1);
      size.bytes += bytes;
      size.values += values;
      size.depth = Math.max(size.depth, depth + 1);
    }
    if (size.bytes > MAX_BYTES) fail(`{setting} is larger than ${MAX_MEBIBYTES} MiB once its aliases are expanded`);
    if (size.values >= MIN_VALUES_TO_CACHE) sizes.set(value, size);
    else sizes.delete(value);
    return size;
  }

  if (!heapHasRoom(measure(root, 0).values * BYTES_PER_VALUE.setting)) fail(`{setting} ${OUT_OF_MEMORY}`);
}

/** The items of an array, or the keys and values of a table or a map. */
function* childrenOf(value: Table | unknown[] | Map<unknown, unknown>): Iterable<unknown> {
  if (Array.isArray(value)) yield* value;
  else if (value instanceof Map) for (const entry of value) yield* entry;
  else for (const key of Object.keys(value)) yield* [key, value[key]];
}
