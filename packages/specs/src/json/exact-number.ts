const INTEGER = /^(?:\d+|0x[\da-f]+)$/i;

/** The value of a JSON or JSON5 number. An integer too large for a number is a bigint, and a fraction is the nearest float. */
export function exactNumber(token: string): number | bigint {
  const unsigned = token.replace(/^[+-]/, '');
  const size = INTEGER.test(unsigned) ? exactInteger(unsigned) : exactFloat(unsigned);
  return token.startsWith('-') ? -size : size;
}

function exactInteger(text: string): number | bigint {
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

function exactFloat(text: string): number {
  const nearest = Number(text);
  if (nearest === Infinity)
    throw new RangeError(`${text} is too large for a number; put it in quotes to keep it as text`);
  if (standsFor(text, nearest)) return nearest;
  throw new RangeError(`${text} would be rounded to ${nearest}; write that, or put it in quotes to keep it as text`);
}

function standsFor(text: string, value: number): boolean {
  // Any fraction is rounded, but one that became a whole number would pass for exact.
  if (!Number.isInteger(value)) return true;
  const digits = significantDigits(text);
  if (digits === significantDigits(String(value))) return true;
  // As `printf('%.20f')` writes it. `toPrecision` goes no further than 100.
  return digits === significantDigits(value.toPrecision(Math.min(digits.length, 100)));
}

/** `0.0120e5` gives `12`. */
function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ''))?.[0] ?? '';
}
