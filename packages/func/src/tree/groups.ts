// Matches the objects and instances that were passed with the groups in the signatures.
import { DefinitionError } from '@spargear/core';
import type { AnyFunction } from '../options.js';
import type { Group } from '../signatures/format.js';
import type { Scope } from '../signatures/lookup.js';

/** A group, as its parent lists it. */
export type Listing = Pick<Group, 'description' | 'deprecated' | 'problem'> & { readonly hidden?: boolean };

/** The signatures for an instance that is itself passed to `main`. */
export function scopeOfInstance(program: Scope, instance: Holder): Scope {
  const groups = program.groups?.filter(({ key }) => key === undefined) ?? [];
  const own = ofSameClass(groups, instance);
  // A minifier renames classes, and an instance may have been known only by an interface.
  return merged(program, own ?? [...groups.filter(({ use }) => use === 'command'), program]);
}

export function scopeOfGroup(parent: Scope, key: string, holder: Holder): Scope {
  return merged(parent, groupsFor(parent, key, holder));
}

/** The keys of an instance that its class offers. Whether a member is private cannot be seen at run time. */
export function publicKeys({ format, functions, groups = [] }: Scope, instance: Holder): string[] {
  const offered = [...functions, ...groups].flatMap(({ use, key }) => (use === 'command' && key ? [key] : []));
  return [...new Set(format === 1 ? [...Object.keys(instance), ...offered] : offered)];
}

/** `undefined` if the value under `key` is only data, or is not meant to be a command. */
export function listingOf(scope: Scope, holder: Holder, key: string): Listing | undefined {
  const value = holder[key];
  if (!isObject(value) && typeof value !== 'function') return undefined;
  const groups = groupsFor(scope, key, value as Holder);
  if (groups[0] && !(isModule(holder) && groups[0].use === 'export')) return groups[0];

  const isNamed = !isModule(holder) && !isInstance(holder) && !scope.omitted?.includes(key);
  if (!isNamed || !holdsFunctions(plainValue(holder, key), new Set([holder]))) return undefined;
  return {
    // Format 1 does not tell an object that the call names from one that a module exports.
    hidden: scope.format === 1,
    problem:
      `no types found in ${scope.source} for its functions; give the object a type that lists them, ` +
      "and for a shipped or bundled program run 'spargear-func build'",
  };
}

export function noCommandsError({ source }: Scope, holder: Holder, path: readonly string[]): DefinitionError {
  if (isInstance(holder)) {
    return new DefinitionError(
      `no public methods of ${holder.constructor.name} found in ${source}; pass the import.meta.url of a module that ` +
        "exports the class or makes the instance, and for a shipped or bundled program run 'spargear-func build'",
    );
  }
  const where = path.length > 0 ? `group ${path.join('.')} is empty` : 'main takes an object of functions';
  return new DefinitionError(`${where}; pass some, such as { hello, bye }`);
}

function groupsFor({ groups = [], omitted }: Scope, key: string, value: Holder): readonly Group[] {
  const keyed = groups.filter((group) => group.key === key);
  if (keyed.length > 0 || omitted?.includes(key)) return ofSameClass(keyed, value) ?? keyed;
  const classes = groups.filter((group) => group.key === undefined && group.use === 'export');
  return ofSameClass(classes, value) ?? [];
}

/** Those of the value's class, or else of the nearest class that it extends. */
function ofSameClass(groups: readonly Group[], value: object): Group[] | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype) return undefined;
  const found = groups.filter(({ className }) => className && className === prototype.constructor?.name);
  return found.length > 0 ? found : ofSameClass(groups, prototype);
}

function merged({ format, source }: Scope, parts: readonly Pick<Scope, 'functions' | 'groups' | 'omitted'>[]): Scope {
  return {
    format,
    source,
    functions: parts.flatMap(({ functions }) => functions),
    groups: parts.flatMap(({ groups = [] }) => groups),
    omitted: parts.flatMap(({ omitted = [] }) => omitted),
  };
}

function holdsFunctions(value: unknown, seen: Set<unknown>): boolean {
  // A Map, a Date, an array and their kin have tags of their own, and their methods are not the user's.
  if (!isObject(value) || seen.has(value) || !/Object]|Module]/.test(Object.prototype.toString.call(value)))
    return false;
  seen.add(value);
  const methods = isInstance(value) ? Object.getOwnPropertyNames(Object.getPrototypeOf(value)) : [];
  if (methods.some((name) => name !== 'constructor')) return true;
  const members = Object.keys(value).map((key) => plainValue(value, key));
  return members.some((member) => isFunction(member) || holdsFunctions(member, seen));
}

/** Runs no getter. Those are also how a bundler writes a module's exports. */
function plainValue(holder: Holder, key: string): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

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
