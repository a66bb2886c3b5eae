import { repr } from './python.js';

/** `Name(a=1, b='x')`. */
export function reprObject(object: object, fields: readonly (readonly [string, unknown])[]): string {
  const isName = ([key]: readonly [string, unknown]): boolean => /^[a-z_][\w$]*$/i.test(key);
  const parts = fields.filter(isName).map(([key, value]) => `${key}=${repr(value)}`);
  const others = fields.filter((field) => !isName(field));
  if (others.length > 0) parts.push(`**${repr(Object.fromEntries(others))}`);
  return `${object.constructor.name}(${parts.join(', ')})`;
}
