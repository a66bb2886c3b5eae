// How much a file may hold. YAML's aliases let a small file describe a huge value, or an endless one.
import { isTable, type Table } from './file/table.js';
import { BYTES_PER_VALUE, checkMemory } from './memory.js';

export const MAX_MEBIBYTES = 16;
export const MAX_BYTES = MAX_MEBIBYTES * 2 ** 20;
export const MAX_DEPTH = 1000;

/** A record of each small array would take more memory than the file's values do. */
const WORTH_REMEMBERING = 64;

interface Extent {
  /** The least that it would take up in a file without aliases. */
  readonly bytes: number;
  readonly depth: number;
  readonly values: number;
}

/** Refuses a value that could not be walked quickly, or converted in the memory that is left. Each large shared part is measured once. */
export function checkExtent(whole: unknown, refuse: (reason: string) => never): void {
  const measured = new Map<object, Extent | 'under way'>();

  function measure(value: unknown, above: number): Extent {
    if (!Array.isArray(value) && !isTable(value) && !(value instanceof Map)) {
      return { bytes: 2 + (typeof value === 'string' ? value.length : 0), depth: 0, values: 1 };
    }
    const known = measured.get(value);
    if (known === 'under way') return refuse('contains itself');
    if (above + (known?.depth ?? 0) > MAX_DEPTH) refuse(`is nested more than ${MAX_DEPTH} levels deep`);
    if (known) return known;

    measured.set(value, 'under way');
    const extent = { bytes: 2, depth: 1, values: 1 };
    for (const part of partsOf(value)) {
      const { bytes, depth, values } = measure(part, above + 1);
      extent.bytes += bytes;
      extent.values += values;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    if (extent.bytes > MAX_BYTES) refuse(`is larger than ${MAX_MEBIBYTES} MiB once its aliases are expanded`);
    if (extent.values >= WORTH_REMEMBERING) measured.set(value, extent);
    else measured.delete(value);
    return extent;
  }

  checkMemory(measure(whole, 0).values * BYTES_PER_VALUE.setting, refuse);
}

function* partsOf(value: Table | unknown[] | Map<unknown, unknown>): Iterable<unknown> {
  if (Array.isArray(value)) yield* value;
  else if (value instanceof Map) for (const entry of value) yield* entry;
  else for (const key of Object.keys(value)) yield* [key, value[key]];
}
