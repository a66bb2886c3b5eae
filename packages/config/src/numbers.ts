// A number in a file reaches its type as text. `1.10` and an id of 23 digits must not lose anything on the way.
import type { Argument } from '@spargear/core';
import { isPathType } from './kinds.js';

/** A number that JavaScript would print otherwise than the file has it. */
export class Numeral {
  constructor(readonly written: string) {}
}

/** The ways in which a file may have written a number that it gives for `key`. */
export type Spellings = (value: number, key: string) => readonly string[];

/** A number that stands alone, and the key before it if there is one. */
const KEY_AND_NUMBER =
  /(?<![\w.+-])(?:([\w-]+)["']?[ \t]*[:=][ \t]*)?(0x[\da-f]+|0o[0-7]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?![\w.+-])/gi;

/** Any decimal of this many digits survives as a floating-point number. */
const EXACT_DIGITS = 15;

/** A loader gives only a number's value, so its digits are looked up in the text: after its key, or else anywhere. */
export function spellingsIn(text: string): Spellings {
  let index: Map<string, Set<string>> | undefined;
  return (value, key) => {
    index ??= indexNumbers(text);
    return [...(index.get(`${key} ${value}`) ?? index.get(`${value}`) ?? [])];
  };
}

function indexNumbers(text: string): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const [, key, written] of text.matchAll(KEY_AND_NUMBER)) {
    const value = Number(written);
    for (const entry of key ? [`${value}`, `${key} ${value}`] : [`${value}`]) {
      index.set(entry, (index.get(entry) ?? new Set<string>()).add(written!));
    }
  }
  return index;
}

/** The text that `argument` gets for a number, or `undefined` if that could not be exact. */
export function numberText(
  number: number | Numeral,
  { spec, nargs }: Argument,
  spellingsOf: (value: number) => readonly string[],
): string | undefined {
  const wantsText = nargs !== 0 && (spec.name === 'string' || isPathType(spec));
  if (number instanceof Numeral) return wantsText ? number.written : asQuantity(number.written);

  const printed = String(number);
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  if (!wantsText && (isSafe || (spec.name === 'float' && Number.isFinite(number)))) return printed;
  const spellings = spellingsOf(number);
  if (spellings.length === 1) return wantsText ? spellings[0] : asQuantity(spellings[0]!);
  // Written in a form of the loader's own, such as `1_000` or `.inf`.
  if (spellings.length === 0) return isSafe || (!wantsText && !Number.isFinite(number)) ? printed : undefined;
  return Number.isSafeInteger(number) && spellings.includes(printed) ? printed : undefined;
}

/** `1.0` and `1e3` become whole numbers, which an `int` takes. Other digits stay, for the type to judge. */
function asQuantity(written: string): string | undefined {
  if (/^0[xo]/i.test(written)) return String(BigInt(written));
  if (!/[.e]/i.test(written)) return written;
  const value = Number(written);
  const digits = written.replace(/e.*|\D/gi, '');
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) return undefined;
  return digits.length <= EXACT_DIGITS && /e|\.0*$/i.test(written) ? String(value) : written;
}
