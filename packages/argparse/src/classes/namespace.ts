// `Namespace`, the result of a parse, and helpers that read and write its keys safely.
import { INSPECT, type Keywords, reprObject } from '../python.js';

/** The result of a parse: one property for each argument. */
export class Namespace {
  // Programs written for argparse use these values without casts, and have to keep compiling.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [key: string]: any;

  constructor(options: object = {}) {
    for (const [key, value] of Object.entries(options)) setOwn(this, key, value);
  }
}

const sources = new WeakMap<object, Map<string, string>>();

// These are added to the prototype and not declared in the class, so that the type leaves their names free as keys.
const methods: ThisType<Namespace> & Record<string | symbol, unknown> = {
  [INSPECT]() {
    return reprObject(this, Object.entries(this));
  },
  // The core's `sourceOf` calls this method on a result that the core did not create.
  [Symbol.for('spargear.sources')]() {
    return sources.get(this);
  },
  toString() {
    return reprObject(this, Object.entries(this));
  },
};
for (const key of Reflect.ownKeys(methods)) {
  Object.defineProperty(Namespace.prototype, key, { value: methods[key], writable: true, configurable: true });
}

/** The map from each key of a namespace to the source of its value, such as `'argv'`. It is created on first use. */
export function sourcesOf(namespace: object): Map<string, string> {
  if (!sources.has(namespace)) sources.set(namespace, new Map());
  return sources.get(namespace)!;
}

/** Reads a key of a namespace, ignoring inherited properties such as `toString`. */
export function getOwn(namespace: object, key: string): unknown {
  return Object.hasOwn(namespace, key) ? (namespace as Keywords)[key] : undefined;
}

/** Assigns to a key of a namespace. `__proto__` is treated as an ordinary key. */
export function setOwn(namespace: object, key: string, value: unknown): void {
  if (key !== '__proto__') (namespace as Keywords)[key] = value;
  else defineOwn(namespace, key, value);
}

/** Creates an ordinary property without calling any setter. */
export function defineOwn(namespace: object, key: string, value: unknown): void {
  Object.defineProperty(namespace, key, { value, writable: true, enumerable: true, configurable: true });
}
