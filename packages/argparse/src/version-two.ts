// Version 2 of argparse still answered to version 1's names, and programs written for it use them.
import { ActionsContainer, ArgumentGroup } from './container.js';
import { Namespace, own, put } from './namespace.js';
import { ArgumentParser } from './parser.js';
import { camelCase } from './python.js';
import { SubparsersAction } from './subparsers.js';

function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

const NAMESPACE_METHODS: ThisType<Namespace> & Record<string, unknown> = {
  get(key: string, fallback?: unknown) {
    return own(this, key) ?? fallback;
  },
  set(key: string | object, value?: unknown) {
    for (const entry of typeof key === 'object' ? Object.entries(key) : [[key, value] as const])
      put(this, entry[0], entry[1]);
    return this;
  },
  isset(key: string) {
    return Object.hasOwn(this, key);
  },
  unset(key: string, fallback?: unknown) {
    const value = own(this, key) ?? fallback;
    delete this[key];
    return value;
  },
};

export function addFormerNames(): void {
  for (const { prototype } of [ActionsContainer, ArgumentGroup, ArgumentParser, SubparsersAction]) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name.indexOf('_') < 1) continue;
      // Looked up at each call, so that a subclass's override is used.
      define(
        prototype,
        camelCase(name),
        function (this: Record<string, (...call: unknown[]) => unknown>, ...call: unknown[]) {
          return this[name]!(...call);
        },
      );
    }
  }
  for (const [name, method] of Object.entries(NAMESPACE_METHODS)) define(Namespace.prototype, name, method);
}
