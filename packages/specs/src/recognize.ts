// Asked of every argument's type, and so kept apart from the specs, which load only once they are used.
import type { EnumLike } from './enum.js';
import type { StandardSchema } from './schema.js';

export function isEnum(type: unknown): type is EnumLike {
  if (typeof type !== 'object' || type === null) return false;
  const prototype: unknown = Object.getPrototypeOf(type);
  // Not compared with `Object.prototype`, which is another object in a test runner's sandbox.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  const values = Object.values(type);
  return values.length > 0 && values.every((value) => typeof value === 'string' || typeof value === 'number');
}

export function isStandardSchema(type: unknown): type is StandardSchema {
  return typeof (type as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}
