// What kind of thing a value that was passed to us is.
import type { AnyFunction } from '../options.js';

export type Holder = Readonly<Record<string, unknown>>;

export function isFunction(value: unknown): value is AnyFunction {
  // Only a class has a prototype that cannot be replaced.
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

export function isObject(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

/** A bundled module, or plain CommonJS, looks like any other object: only its signatures tell. */
export function isModule(holder: Holder): boolean {
  return Reflect.get(holder, Symbol.toStringTag) === 'Module' || Object.hasOwn(holder, '__esModule');
}

/** By the length of its chain of prototypes, since a test runner's `Object` may not be ours. */
export function isInstance(holder: Holder): boolean {
  const prototype = Object.getPrototypeOf(holder) as object | null;
  return prototype !== null && Object.getPrototypeOf(prototype) !== null && !isModule(holder);
}
