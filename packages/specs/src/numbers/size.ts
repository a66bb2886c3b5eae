// The type `'size'`, which reads `10MB` or `4KiB` as a number of bytes.
import { TranslatableError } from '@spargear/core';
import { makeHelp } from '../help.js';
import { MESSAGES } from '../messages.js';
import { validateOneOf, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { BOUNDS, type Bounds, withBounds } from './bounds.js';
import { completeUnit, multiplyExactly } from './units.js';

/** The options of {@link sizeSpec}. A limit that is a number is in bytes. */
export interface SizeOptions extends Bounds<number> {
  /**
   * Accepts the one-letter units `k`, `M`, `G`, `T` and `P`, as powers of this number. By default they are an error,
   * because tools disagree about their meaning. Full units such as `MB` and `MiB` are not affected.
   */
  readonly base?: 1000 | 1024;
}

/** The bytes in each unit, smallest first. */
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

/** The key of `UNITS` that equals `name` in any letter case. */
function symbolFor(name: string): string | undefined {
  return Object.keys(UNITS).find((symbol) => symbol.toLowerCase() === name.toLowerCase());
}

/** The key of `UNITS` for the unit that a user typed. `amount` is only for the error's examples. */
function unitOf(amount: string, name: string, base: SizeOptions['base']): string {
  // Kubernetes writes `Gi` for `GiB`.
  const symbol = symbolFor(name) ?? (name === '' || /i$/i.test(name) ? symbolFor(`${name}B`) : undefined);
  if (symbol) return symbol;
  const [decimal, binary] = [symbolFor(`${name}B`), symbolFor(`${name}iB`)];
  if (!decimal || !binary) throw new Error(MESSAGES.expectedSize);
  if (!base)
    throw new TranslatableError(MESSAGES.ambiguousSizeUnit, { decimal: amount + decimal, binary: amount + binary });
  return base === 1000 ? decimal : binary;
}

function parseSize(text: string, base: SizeOptions['base']): number {
  const [, amount, name = ''] = SIZE.exec(text.trim()) ?? [];
  if (amount === undefined) throw new Error(MESSAGES.expectedSize);
  const symbol = unitOf(amount, name, base);
  const bytes = multiplyExactly(amount, UNITS[symbol]!);
  if (bytes > Number.MAX_SAFE_INTEGER) throw new Error(MESSAGES.sizeTooLarge);
  if (symbol === 'B' && !Number.isInteger(bytes)) throw new Error(MESSAGES.expectedWholeBytes);
  return Math.floor(bytes);
}

/** Uses the largest unit that divides the size without a remainder. */
function formatSize(bytes: number): string {
  const exact = Object.entries(UNITS).findLast(([, unit]) => bytes > 0 && bytes % unit === 0);
  return exact ? `${bytes / exact[1]}${exact[0]}` : String(bytes);
}

/**
 * A type that reads a size such as `10MB` (powers of 1000) or `4KiB` (powers of 1024), as a number of bytes.
 * @example
 * ```ts
 * parser.addOptional('--buffer', { type: sizeSpec({ min: '4KiB' }), default: '1MiB' });
 * ```
 */
export function sizeSpec(options: SizeOptions = {}): NamedSpec<number, readonly ['size']> {
  validateOptions('sizeSpec', options, { ...BOUNDS, base: true });
  const { base } = options;
  validateOneOf('sizeSpec: base', base, [1000, 1024]);
  const spec: NamedSpec<number, readonly ['size']> = {
    name: MESSAGES.sizeType,
    names: ['size'],
    metavar: 'SIZE',
    help: base ? makeHelp(MESSAGES.sizeHelpWithBase, { base }) : MESSAGES.sizeHelp,
    fromString: (text) => parseSize(text, base),
    format: formatSize,
    completer: (prefix) => completeUnit(prefix, Object.keys(UNITS)),
  };
  return withBounds(spec, options);
}
