// The methods `get`, `set`, `isset` and `unset`, which a namespace had in argparse 1.x. Later programs may use those
// names as keys, so a method is hidden in any program that has an argument with its name.
import { defineOwn, Namespace, getOwn, setOwn } from '../classes/namespace.js';
import type { ArgumentParser } from '../classes/shapes.js';

const METHODS: ThisType<Namespace> & Record<string, unknown> = {
  get(key: string, fallback?: unknown) {
    return getOwn(this, key) ?? fallback;
  },
  set(key: string | object, value?: unknown) {
    for (const entry of typeof key === 'object' ? Object.entries(key) : [[key, value] as const])
      setOwn(this, entry[0], entry[1]);
    return this;
  },
  isset(key: string) {
    return Object.hasOwn(this, key);
  },
  unset(key: string, fallback?: unknown) {
    const value = getOwn(this, key) ?? fallback;
    delete this[key];
    return value;
  },
};

/** The names of the methods that each namespace must not show. */
const hiddenMethods = new WeakMap<object, readonly string[]>();

/** Adds the methods as getters, so that one namespace can hide a method without getting a new prototype or key. */
export function addNamespaceMethods(): void {
  for (const [name, method] of Object.entries(METHODS)) {
    Object.defineProperty(Namespace.prototype, name, {
      configurable: true,
      get(this: object) {
        return hiddenMethods.get(this)?.includes(name) ? undefined : method;
      },
      set(this: object, value: unknown) {
        defineOwn(this, name, value);
      },
    });
  }
}

/** Hides methods on a namespace. Otherwise `if (args.unset)` would be true in a command that has no `--unset` flag. */
export function hideMethods(namespace: object, names: readonly string[]): void {
  if (names.length > 0) hiddenMethods.set(namespace, [...(hiddenMethods.get(namespace) ?? []), ...names]);
}

/** The names of the methods that any of these parsers uses as a key. */
export function methodsUsedAsKeys(parsers: readonly ArgumentParser[]): string[] {
  const found: string[] = [];
  for (const { _actions, _defaults, _extensions } of parsers) {
    for (const key in _defaults) if (Object.hasOwn(METHODS, key)) found.push(key);
    for (const { dest = '' } of [..._actions, ...(_extensions?.definition.arguments ?? [])])
      if (Object.hasOwn(METHODS, dest)) found.push(dest);
  }
  return found;
}
