// A number in a file reaches its type as text. `1.10` and an id of 23 digits must not lose anything on the way.
import type { Argument } from '@spargear/core';
import { isPathType } from './table.js';

/** A number that JavaScript would print otherwise than the file has it. */
export class Numeral {
  constructor(readonly written: string) {}
}

/** Any decimal of this many digits survives as a floating-point number. */
const EXACT_DIGITS = 15;

/** The text that `argument` gets for a number, or `undefined` if that could not be exact. */
export function numberText(
  number: number | Numeral,
  { spec, nargs }: Pick<Argument, 'spec' | 'nargs'>,
  spellingsOf: (value: number) => readonly string[],
): string | undefined {
  const wantsText = nargs !== 0 && (spec.name === 'string' || isPathType(spec));
  if (number instanceof Numeral) return wantsText ? number.written : asQuantity(number.written);

  const printed = String(number);
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  if (!wantsText && (isSafe || (spec.name === 'float' && Number.isFinite(number)))) return printed;
  const spellings = spellingsOf(number);
  if (spellings.length === 1) return wantsText ? spellings[0] : asQuantity(spellings[0]!);
  // Written in a form of the loader's own, such as `.inf`.
  if (spellings.length === 0) return isSafe || (!wantsText && !Number.isFinite(number)) ? printed : undefined;
  return undefined;
}

/** `1.0` and `1e3` become whole numbers, which an `int` takes. Other digits stay, for the type to judge. */
function asQuantity(written: string): string | undefined {
  if (/^0[xob]/i.test(written)) return String(BigInt(written));
  if (!/[.e]/i.test(written)) return written;
  const value = Number(written);
  const digits = written.replace(/e.*|\D/gi, '');
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) return undefined;
  return digits.length <= EXACT_DIGITS && /e|\.0*$/i.test(written) ? String(value) : written;
}
