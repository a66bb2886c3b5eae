// Formats an argument's default value for help and `describe()`.
import { defaultAt } from '../model/default-lookup.js';
import { isPlainObject } from '../model/plain-data.js';
import { takesMany } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { formatValue, type Spec } from '../model/spec.js';
import { hidePasswords } from '../text/passwords.js';
import { quote } from '../text/quote.js';

/** Returns the default as a user would type it, or `''` if it is empty or secret, or the argument is required. */
export function defaultText(command: CommandModel, argument: ArgumentModel): string {
  return argument.required || argument.secret || isSecretKey(command, argument.dest)
    ? ''
    : hidePasswords(formatDefault(argument, defaultAt(command, argument)));
}

/** Whether a secret argument writes to `dest`. Arguments that share a `dest` share its default, so none may show it. */
function isSecretKey({ byKey, parent }: CommandModel, dest: string | undefined): boolean {
  return !!byKey.get(dest!)?.some(({ secret }) => secret) || (!!parent && isSecretKey(parent, dest));
}

/** Formats a whole default: a flag's state, a dict's entries, a list's items or a single value. */
function formatDefault(argument: ArgumentModel, value: unknown): string {
  const { action, nargs, negativeFlags, spec, keySpec } = argument;
  if (nargs === 0) return value === true && negativeFlags.length > 0 ? 'true' : '';
  if (keySpec && (value instanceof Map || isPlainObject(value))) {
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return entries.map(([key, item]) => `${valueText(keySpec, key)}=${valueText(spec, item)}`).join(', ');
  }
  const isOneValue = action === 'store' && !takesMany(argument) && spec.format;
  return Array.isArray(value) && !isOneValue
    ? value.map((item) => valueText(spec, item)).join(', ')
    : valueText(spec, value);
}

/** Formats one value, with the spec's `format` if it has one. A string is taken to be as the user would type it. */
function valueText(spec: Spec, value: unknown): string {
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (typeof value === 'string' && !spec.choices?.includes(value)) return /^\s+$/.test(value) ? quote(value) : value;
  if (spec.format || typeof value !== 'object') return formatValue(spec, value);
  if (value instanceof Date) return value.toISOString();
  // An object that has no text of its own would show as [object Object].
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString ? String(value) : '';
}
