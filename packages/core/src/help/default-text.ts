import { defaultAt } from '../model/default-lookup.js';
import { isPlainObject } from '../model/plain-data.js';
import { takesMany } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { formatValue, type Spec } from '../model/spec.js';
import { hidePasswords } from '../text/passwords.js';
import { quote } from '../text/quote.js';

/** The default as a user would type it. Empty if there is nothing worth showing. */
export function defaultText(command: CommandModel, argument: ArgumentModel): string {
  return argument.secret || isSecretKey(command, argument.dest)
    ? ''
    : hidePasswords(formatDefault(argument, defaultAt(command, argument)));
}

/** Arguments that share a key share its default. */
function isSecretKey({ byKey, parent }: CommandModel, dest: string | undefined): boolean {
  return !!byKey.get(dest!)?.some(({ secret }) => secret) || (!!parent && isSecretKey(parent, dest));
}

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

function valueText(spec: Spec, value: unknown): string {
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (typeof value === 'string' && !spec.choices?.includes(value)) return /^\s+$/.test(value) ? quote(value) : value;
  if (spec.format || typeof value !== 'object') return formatValue(spec, value);
  if (value instanceof Date) return value.toISOString();
  // An object that has no text of its own would show as [object Object].
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString ? String(value) : '';
}
