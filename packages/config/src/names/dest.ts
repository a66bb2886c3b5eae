// Handles a setting that is named after the dest of options that take no value. If `--fast` and `--slow` store a
// constant in `speed`, the setting `speed: 'fast'` gives the dest's value. The core only accepts "this option is
// given" for such options, so this works out which option that is: here, `--fast`.
import { type Argument, parseBoolean, type ParseValues, quote } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type Fail, listOf } from '../setting.js';
import { namesOf } from './arguments.js';

/**
 * For each of the `options` that share a dest, the setting that makes the dest equal `value`. At most one option gets
 * a value, and the others get `undefined`. `fail` is called if no option can produce `value`.
 */
export function valuesForDest(
  options: readonly Argument[],
  value: unknown,
  values: ParseValues,
  fail: Fail,
): Map<Argument, unknown> {
  const result = new Map<Argument, unknown>(options.map((option) => [option, undefined]));
  const defaultValue = options.map((option) => values.defaultOf(option)).find((each) => each !== undefined);
  const boolean = toBoolean(value);
  const isCount = /^\d+$/.test(String(value));

  // The usual case: giving one of the options stores this value.
  const match = options.find(({ action, const: constant }) => {
    if (action === 'store_const') return isEquivalent(value, constant);
    return action === 'count' ? isCount : boolean === (action === 'store_true');
  });
  if (match) return result.set(match, match.action === 'count' ? value : true);

  // A flag can also be turned off, and a count takes true or false for 1 or 0.
  const flag = options.find(({ action }) => action !== 'store_const');
  if (flag && boolean !== undefined) return result.set(flag, flag.action === 'count' && value);
  if (isEquivalent(value, defaultValue)) return result;
  // The value is invalid. Passing it on has the core report that, in the same words as for any flag.
  if (flag) return result.set(flag, value);

  // An option with only a short flag has no name but its dest, so true or false there says whether it is given.
  const shortOnly = options.find((option) => namesOf(option)[0]!.kind === 'dest');
  const looksLikeConst = typeof shortOnly?.const === 'number' ? isCount : shortOnly?.const === false;
  if (shortOnly && boolean !== undefined && !looksLikeConst) return new Map([[shortOnly, value]]);
  return throwInvalidValue(options, defaultValue, fail);
}

/** Lists the values that the dest can have, unless they are secret or cannot be written as text. */
function throwInvalidValue(options: readonly Argument[], defaultValue: unknown, fail: Fail): never {
  const possible = [...options.map((option) => option.const), defaultValue].filter(isScalar);
  if (possible.length === 0 || options.some(({ secret }) => secret)) return fail(MESSAGES.noOptionGivesValue);
  const choices = new Set(possible.map((each) => quote(String(each))));
  return fail(MESSAGES.mustBe, { choices: listOf([...choices], 'or') });
}

/** Whether a setting, which may be text, means `stored`: `'yes'` means `true`, and `'3'` means `3`. */
function isEquivalent(value: unknown, stored: unknown): boolean {
  if (typeof stored === 'boolean') return toBoolean(value) === stored;
  return isScalar(value) && isScalar(stored) && String(value) === String(stored);
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

/** `undefined` for a value that is not one of the spellings of true or false. */
function toBoolean(value: unknown): boolean | undefined {
  try {
    return isScalar(value) ? parseBoolean(String(value)) : undefined;
  } catch {
    return undefined;
  }
}
