// Writes a function's result as JSON, including what `JSON.stringify` would reject, or reduce to `{}` or `null`:
// bigints, maps, sets, errors, and objects that have only getters.
import { bytesOf, hasMethod, tagOf } from './kinds.js';

export function toJson(result: unknown, indent?: number): string | undefined {
  // Each object is replaced only once, so that `JSON.stringify` still detects a cycle.
  const replacements = new Map<object, unknown>();
  const iterables = new Set<object>();
  function replacer(this: Readonly<Record<string, unknown>>, key: string, value: unknown): unknown {
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
    if (value === null) return tagOf(this[key]) === 'Date' ? String(this[key]) : null;
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    const replacement = replacements.get(value) ?? contentOf(value);
    if (replacement !== value) replacements.set(value, replacement);
    else if (hasMethod(value, Symbol.asyncIterator)) iterables.add(value);
    return replacement;
  }
  for (;;) {
    try {
      return JSON.stringify(result, replacer, indent);
    } catch (error) {
      if (iterables.size === 0) throw error;
      // A page of results often refers to its client, which refers back. Such an object is then shown only by name.
      for (const iterable of iterables) replacements.set(iterable, nameOf(iterable));
      iterables.clear();
    }
  }
}

/** Returns what to write in place of an object, which may be the object itself. */
function contentOf(value: object): unknown {
  const tag = tagOf(value);
  if (tag === 'Number') return Number.isFinite(Number(value)) ? value : String(value);
  if (tag === 'String' || tag === 'Boolean') return value;
  if (tag === 'RegExp' || tag === 'URLSearchParams') return String(value);
  if (tag === 'Error' || value instanceof Error) return fieldsOfError(value as AggregateError);
  if (tag === 'Set') return [...(value as Set<unknown>)];
  if (tag === 'Map') return entriesOf(value as Map<unknown, unknown>);
  const hasFields = Object.values(value).some(isData);
  if (!hasMethod(value, Symbol.asyncIterator)) return hasFields ? value : hiddenContentOf(value);
  // An async iterable inside a result is not read. A stream's fields are its internal state, and are not shown either.
  const isStream = hasMethod(value, 'on') && (hasMethod(value, 'pipe') || hasMethod(value, 'pause'));
  return hasFields && !isStream ? value : nameOf(value);
}

function nameOf(value: object): string {
  return `[${value.constructor?.name || tagOf(value)}]`;
}

function isData(value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';
}

function fieldsOfError(error: AggregateError): object {
  const { name, message, cause, errors } = error;
  return { name, message, ...(error as object), cause, errors };
}

/** Converts a map to an object, or to a list of pairs if an object would lose a key, as with `1` beside `'1'`. */
function entriesOf(map: Map<unknown, unknown>): object {
  const keys = [...map.keys()];
  const isPlain = keys.every((key) => isData(key) && typeof key !== 'object');
  return isPlain && new Set(keys.map(String)).size === keys.length ? Object.fromEntries(map) : [...map];
}

/** Finds the content of an object that has no field which JSON can hold: its items, its text or its getters. */
function hiddenContentOf(value: object): unknown {
  const bytes = bytesOf(value);
  if (bytes) return [...bytes];
  if (hasMethod(value, Symbol.iterator)) return [...(value as Iterable<unknown>)];
  const { inspect } = process.getBuiltinModule('node:util');
  const isPlain = prototypesOf(value).length === 0;
  if (!isPlain && value.toString !== Object.prototype.toString && !String(value).startsWith('[object '))
    return String(value);

  const fields = [...Reflect.ownKeys(value), ...prototypesOf(value).flatMap(gettersOf)]
    .map((key): [string, unknown] => [String(key), attempt(() => Reflect.get(value, key))])
    .filter(([, field]) => field !== undefined);
  if (fields.length === 0) return isPlain ? value : inspect(value, { breakLength: Infinity });
  return Object.fromEntries(fields.map(([key, field]) => [key, isData(field) ? field : inspect(field)]));
}

/** Lists an object's prototypes, without `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype && Object.getPrototypeOf(prototype) ? [prototype, ...prototypesOf(prototype)] : [];
}

function gettersOf(prototype: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get }]) => (get ? [key] : []));
}

/** Returns `undefined` if a getter throws, as some do in certain states of their object. */
function attempt(get: () => unknown): unknown {
  try {
    return get();
  } catch {
    return undefined;
  }
}
