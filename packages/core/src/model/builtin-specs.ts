// The types that need no plugin: string, int, float and bigint, and the reading of booleans.
import { TranslatableError } from '../errors/classes.js';
import { MESSAGES } from '../messages.js';
import type { Spec } from './spec.js';

const INTEGER = /^[+-]?\d+(?:_\d+)*$/;
const DECIMAL = /^[+-]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+)?$/i;

/** Checks a number's text against `form`, and gives it without the blanks around it and the `_` between its digits. */
function digitsOf(text: string, form: RegExp, reason: string): string {
  const trimmed = text.trim();
  if (!form.test(trimmed)) throw new TranslatableError(reason);
  return trimmed.includes('_') ? trimmed.replaceAll('_', '') : trimmed;
}

/** A spec whose converter is synchronous, so that another converter can call it. */
type Immediate<Value> = Omit<Spec<Value>, 'fromString'> & { fromString(text: string): Value };

const string: Immediate<string> = { name: 'string', fromString: (text) => text };

const int: Immediate<number> = {
  name: MESSAGES.intType,
  fromString(text) {
    const value = Number(digitsOf(text, INTEGER, MESSAGES.expectedInteger));
    if (!Number.isSafeInteger(value)) throw new TranslatableError(MESSAGES.integerTooLarge);
    return value === 0 ? 0 : value; // Never -0.
  },
};

const float: Immediate<number> = {
  name: MESSAGES.floatType,
  fromString(text) {
    if (/^[+-]?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    const value = Number(digitsOf(text, DECIMAL, MESSAGES.expectedDecimal));
    if (!Number.isFinite(value)) throw new TranslatableError(MESSAGES.decimalTooLarge);
    return value;
  },
};

const bigint: Immediate<bigint> = {
  name: MESSAGES.bigintType,
  fromString: (text) => BigInt(digitsOf(text, INTEGER, MESSAGES.expectedInteger)),
};

/** The specs behind the type names that need no plugin, for other specs to build on. */
export const builtinSpecs: {
  /** Keeps the text as it is. */
  readonly string: Immediate<string>;
  /** A whole number that JavaScript can hold exactly. */
  readonly int: Immediate<number>;
  /** A decimal number, such as `2.5` or `1e-3`. */
  readonly float: Immediate<number>;
  /** A whole number of any size. */
  readonly bigint: Immediate<bigint>;
} = { string, int, float, bigint };

/** Reads a boolean as `parseBoolean` does, but gives `undefined` for any other text. */
export function booleanOf(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  return ['false', 'no', 'off', '0'].includes(word) ? false : undefined;
}

/** Reads true/false, yes/no, on/off or 1/0, in any letter case. Throws on anything else. */
export function parseBoolean(text: string): boolean {
  const value = booleanOf(text);
  if (value === undefined) throw new TranslatableError(MESSAGES.expectedBoolean);
  return value;
}
