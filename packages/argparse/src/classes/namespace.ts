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

// Not in the class body, so that their names remain free for arguments in the type.
const methods: ThisType<Namespace> & Record<string | symbol, unknown> = {
  [INSPECT]() {
    return reprObject(this, Object.entries(this));
  },
  // What the core's `sourceOf` asks of a result that is not its own.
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

/** Where each value of a namespace came from. */
export function sourcesOf(namespace: object): Map<string, string> {
  if (!sources.has(namespace)) sources.set(namespace, new Map());
  return sources.get(namespace)!;
}

/** A value of the namespace itself, never an inherited one. */
export function getOwn(namespace: object, key: string): unknown {
  return Object.hasOwn(namespace, key) ? (namespace as Keywords)[key] : undefined;
}

/** Assignment, for which `__proto__` is a key like any other. */
export function setOwn(namespace: object, key: string, value: unknown): void {
  if (key !== '__proto__') (namespace as Keywords)[key] = value;
  else defineOwn(namespace, key, value);
}

export function defineOwn(namespace: object, key: string, value: unknown): void {
  Object.defineProperty(namespace, key, { value, writable: true, enumerable: true, configurable: true });
}
