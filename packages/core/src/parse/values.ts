import type { ArgumentModel } from '../define/argument.js';
import { annotate, annotationOf } from './annotation.js';

interface Origin {
  readonly source: string;
  /** Who set the value, and so whose `postProcess` applies. */
  readonly argument: ArgumentModel | undefined;
}

/** The result being built, and where each of its values came from. */
export class Values {
  readonly args: Record<string, unknown> = {};
  readonly origins = new Map<string, Origin>();

  constructor() {
    annotate(this.args, this.origins);
  }

  /** Gives the result this key, so that keys come in the order of definition and none is inherited. */
  declare(dest: string): void {
    if (!Object.hasOwn(this.args, dest)) setOwn(this.args, dest, undefined);
  }

  set(dest: string, value: unknown, source: string, argument?: ArgumentModel): void {
    setOwn(this.args, dest, value);
    this.origins.set(dest, { source, argument });
  }

  /** Whether the user supplied this value, on the command line or through a plugin. */
  isSupplied(dest: string): boolean {
    return (this.origins.get(dest)?.source ?? 'default') !== 'default';
  }
}

/** Assignment, for which `__proto__` is a key like any other. */
function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

type KeyOfAny<Args> = Args extends unknown ? keyof Args & string : never;

/**
 * Where a value came from: `'argv'`, `'default'`, or what a plugin said, such as `'env'`.
 * `undefined` if `args` is not a parser's result, or has no such key.
 */
export function sourceOf<Args extends object>(args: Args, dest: KeyOfAny<Args>): string | undefined {
  const origins = annotationOf(args) as Values['origins'] | undefined;
  return origins && Object.hasOwn(args, dest) ? (origins.get(dest)?.source ?? 'default') : undefined;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A deep copy of plain data, so that no two results share a default. Instances of other classes are kept. */
export function copyOf(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value);
  const remember = <Copy>(copy: Copy): Copy => (seen.set(value, copy), copy);
  if (isPlainObject(value)) {
    const copy = remember(Object.create(Object.getPrototypeOf(value) as object | null) as Record<string, unknown>);
    for (const key of Object.keys(value)) setOwn(copy, key, copyOf(value[key], seen));
    return copy;
  }
  switch (value.constructor) {
    case Array: {
      const copy = remember<unknown[]>([]);
      for (const item of value as unknown[]) copy.push(copyOf(item, seen));
      return copy;
    }
    case Map: {
      const copy = remember(new Map<unknown, unknown>());
      for (const [key, item] of value as Map<unknown, unknown>) copy.set(key, copyOf(item, seen));
      return copy;
    }
    case Set:
      return remember(new Set(value as Set<unknown>));
    case Date:
      return new Date(value as Date);
    default:
      return value;
  }
}
