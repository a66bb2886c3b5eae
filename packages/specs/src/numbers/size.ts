import { bounded, BOUNDS, type Bounds } from './bounds.js';
import { checkOneOf, checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { completeUnit, scale } from './units.js';

export interface SizeOptions extends Bounds<number> {
  /** What a bare `k`, `M`, `G`, `T` or `P` is a power of. Without it they are refused, since tools differ. */
  readonly base?: 1000 | 1024;
}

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
const EXPECTED = 'expected a number of bytes, or a size such as 10MB or 4KiB';

function symbolFor(name: string): string | undefined {
  return Object.keys(UNITS).find((symbol) => symbol.toLowerCase() === name.toLowerCase());
}

function unitOf(amount: string, name: string, base: SizeOptions['base']): string {
  // Kubernetes writes `Gi` for `GiB`.
  const symbol = symbolFor(name) ?? (name === '' || /i$/i.test(name) ? symbolFor(`${name}B`) : undefined);
  if (symbol) return symbol;
  const [decimal, binary] = [symbolFor(`${name}B`), symbolFor(`${name}iB`)];
  if (!decimal || !binary) throw new Error(EXPECTED);
  if (!base) throw new Error(`the unit is ambiguous; expected ${amount}${decimal} or ${amount}${binary}`);
  return base === 1000 ? decimal : binary;
}

function parseSize(text: string, base: SizeOptions['base']): number {
  const [, amount, name = ''] = SIZE.exec(text.trim()) ?? [];
  if (amount === undefined) throw new Error(EXPECTED);
  const symbol = unitOf(amount, name, base);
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
export function sizeSpec(options: SizeOptions = {}): NamedSpec<number, readonly ['size']> {
  checkOptions('sizeSpec', options, [...BOUNDS, 'base']);
  const { base } = options;
  checkOneOf('sizeSpec: base', base, [1000, 1024]);
  const spec: NamedSpec<number, readonly ['size']> = {
    name: 'size',
    names: ['size'],
    metavar: 'SIZE',
    help: base ? `a size such as 512M or 2G, in powers of ${base}` : 'a size such as 10MB or 4KiB',
    fromString: (text) => parseSize(text, base),
    format: formatSize,
    completer: (prefix) => completeUnit(prefix, Object.keys(UNITS)),
  };
  return bounded(spec, options);
}
