// Small helpers for plain objects, arrays and maps.

/** Sets a property, and treats `__proto__` as a key like any other. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else defineOwn(target, key, value);
}

/** Defines an ordinary property, in the place of any getter or setter. */
export function defineOwn(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Makes a deep copy of plain data, so that no two results share a default. Instances of other classes are not copied. */
export function copyOf(value: unknown, copies?: Map<unknown, unknown>): unknown {
  return typeof value === 'object' && value !== null
    ? copyOfObject(value, copies ?? new Map<unknown, unknown>())
    : value;
}

function copyOfObject(value: object, seen: Map<unknown, unknown>): unknown {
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

/** Whether a value is an array of strings. */
export function isWords(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((word) => typeof word === 'string');
}

/** Adds an item to the list that a map holds under a key. */
export function pushTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
