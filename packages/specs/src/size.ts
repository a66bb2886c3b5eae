import { bounded, type Bounds } from './bounds.js';
import type { NamedSpec } from './shapes.js';
import { completeUnit, scale } from './units.js';

/** Smallest first. */
const UNITS: Readonly<Record<string, number>> = {
  B: 1,
  kB: 1e3,
  KiB: 2 ** 10,
  MB: 1e6,
  MiB: 2 ** 20,
  GB: 1e9,
  GiB: 2 ** 30,
  TB: 1e12,
  TiB: 2 ** 40,
  PB: 1e15,
  PiB: 2 ** 50,
};

const SIZE = /^(\d+(?:\.\d+)?|\.\d+) *([a-z]*)$/i;

function symbolFor(name: string): string | undefined {
  return Object.keys(UNITS).find((symbol) => symbol.toLowerCase() === name.toLowerCase());
}

function parseSize(text: string): number {
  const [, amount, name = ''] = SIZE.exec(text.trim()) ?? [];
  const symbol = symbolFor(name || 'B');
  if (amount === undefined || symbol === undefined) {
    // Some tools read 10M as decimal, and others as binary.
    const [decimal, binary] = [symbolFor(`${name}B`), symbolFor(`${name}iB`)];
    if (decimal && binary) throw new Error(`the unit is ambiguous; expected ${amount}${decimal} or ${amount}${binary}`);
    throw new Error('expected a number of bytes, or a size such as 10MB or 4KiB');
  }
  const bytes = scale(amount, UNITS[symbol]!);
  if (bytes > Number.MAX_SAFE_INTEGER) throw new Error('too large to count exactly in bytes');
  if (symbol === 'B' && !Number.isInteger(bytes)) throw new Error('expected a whole number of bytes');
  return Math.floor(bytes);
}

function formatSize(bytes: number): string {
  const exact = Object.entries(UNITS).findLast(([, unit]) => bytes > 0 && bytes % unit === 0);
  return exact ? `${bytes / exact[1]}${exact[0]}` : String(bytes);
}

/**
 * Reads a size such as `10MB` (decimal) or `4KiB` (binary), in bytes.
 * @example parser.addOptional('--buffer', { type: sizeSpec({ min: '4KiB' }), default: '1MiB' })
 */
export function sizeSpec(options: Bounds<number> = {}): NamedSpec<number, readonly ['size']> {
  const spec: NamedSpec<number, readonly ['size']> = {
    name: 'size',
    names: ['size'],
    metavar: 'SIZE',
    help: 'a size such as 10MB or 4KiB',
    fromString: parseSize,
    format: formatSize,
    completer: (prefix) => completeUnit(prefix, Object.keys(UNITS)),
  };
  return bounded(spec, options);
}
