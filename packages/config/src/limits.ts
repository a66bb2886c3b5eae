// How much a file may hold. YAML's aliases let a small file describe a huge value, or an endless one.
import { isTable } from './kinds.js';

export const MAX_MEBIBYTES = 16;
export const MAX_BYTES = MAX_MEBIBYTES * 2 ** 20;
export const MAX_DEPTH = 1000;

interface Extent {
  /** The least that it would take up in a file without aliases. */
  readonly bytes: number;
  readonly depth: number;
}

/** Refuses a value that could not be walked quickly. Each shared part is measured once. */
export function checkExtent(whole: unknown, refuse: (reason: string) => never): void {
  const measured = new Map<object, Extent | 'under way'>();

  function measure(value: unknown, above: number): Extent {
    if (!Array.isArray(value) && !isTable(value) && !(value instanceof Map)) {
      return { bytes: 2 + (typeof value === 'string' ? value.length : 0), depth: 0 };
    }
    const known = measured.get(value);
    if (known === 'under way') return refuse('contains itself');
    if (above + (known?.depth ?? 0) > MAX_DEPTH) refuse(`is nested more than ${MAX_DEPTH} levels deep`);
    if (known) return known;

    measured.set(value, 'under way');
    const extent = { bytes: 2, depth: 1 };
    for (const part of partsOf(value)) {
      const { bytes, depth } = measure(part, above + 1);
      extent.bytes += bytes;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    if (extent.bytes > MAX_BYTES) refuse(`is larger than ${MAX_MEBIBYTES} MiB once its aliases are expanded`);
    measured.set(value, extent);
    return extent;
  }

  measure(whole, 0);
}

function partsOf(value: object): readonly unknown[] {
  return Array.isArray(value) ? value : (value instanceof Map ? [...value] : Object.entries(value)).flat();
}
