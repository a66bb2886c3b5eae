// Version 1's namespace had methods, and later ones have none. Each stays, unless an argument has its name.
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

const hiddenMethods = new WeakMap<object, readonly string[]>();

/** Accessors, so that a namespace without a method has neither another prototype nor a key that it should lack. */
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

/** Without this, `if (args.unset)` would be true wherever an `--unset` flag was not even an option. */
export function hideMethods(namespace: object, names: readonly string[]): void {
  if (names.length > 0) hiddenMethods.set(namespace, [...(hiddenMethods.get(namespace) ?? []), ...names]);
}

/** The methods whose names are keys of any of these parsers. */
export function methodsUsedAsKeys(parsers: readonly ArgumentParser[]): string[] {
  const found: string[] = [];
  for (const { _actions, _defaults, _extensions } of parsers) {
    for (const key in _defaults) if (Object.hasOwn(METHODS, key)) found.push(key);
    for (const { dest = '' } of [..._actions, ...(_extensions?.definition.arguments ?? [])])
      if (Object.hasOwn(METHODS, dest)) found.push(dest);
  }
  return found;
}
