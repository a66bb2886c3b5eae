// The converters for `type: 'int'`, `'float'` and `'str'`. They follow Python, so unlike the core's they accept `nan`
// and integers of any size.
import { builtinSpecs } from '@spargear/core';
import { repr } from '../python.js';

function throwConversionError(type: string, text: string): never {
  throw new TypeError(`could not convert string to ${type}: ${repr(text)}`);
}

function int(text: string): number {
  try {
    return builtinSpecs.int.fromString(text);
  } catch {
    return largeInt(text);
  }
}

/** Converts an integer beyond the safe range to the nearest number. */
function largeInt(text: string): number {
  try {
    const value = Number(builtinSpecs.bigint.fromString(text));
    if (Number.isFinite(value)) return value;
  } catch {
    // The error is thrown below, in argparse's wording.
  }
  return throwConversionError('int', text);
}

function float(text: string): number {
  const word = text.trim().toLowerCase();
  if (/^[+-]?nan$/.test(word)) return NaN;
  if (/^[+-]?inf(inity)?$/.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  // An underscore may stand between two digits.
  const plain = word.replace(/(?<=\d)_(?=\d)/g, '');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(plain) ? Number(plain) : throwConversionError('float', text);
}

export const BUILTIN_TYPES: ReadonlyMap<unknown, unknown> = new Map<unknown, unknown>([
  ['int', int],
  ['float', float],
  ['str', String],
  // These two names are from argparse 1.x.
  ['string', String],
  ['auto', String],
]);
