// Matches the objects, modules and instances that were passed to `main` with the groups in the signatures.
import { DefinitionError } from '@spargear/core';
import type { AnyFunction } from '../options.js';
import type { Group, Members } from '../signatures/format.js';
import type { Scope } from '../signatures/lookup.js';

/** What a group's parent needs to list it as a command. */
export interface Listing extends Pick<Group, 'description' | 'deprecated' | 'problem'> {
  readonly hidden?: boolean;
  /** Set for an object that has functions but no commands. It is listed only to report that, if it is chosen. */
  readonly isOmitted?: boolean;
}

/** Why an object that the call names is not a group, though it has functions. */
const NO_COMMANDS =
  'it has no public methods other than those of the runtime; pass an object of the functions that you want';

/** Returns the signatures for an instance that is itself passed to `main`. */
export function scopeOfInstance(program: Scope, instance: Holder): Scope {
  const groups = program.groups?.filter(({ key }) => key === undefined) ?? [];
  const own = ofSameClass(groups, instance);
  // Fall back to all candidates: a minifier renames classes, and the checker may have seen only an interface.
  return merged(program, own ?? [...groups.filter(({ use }) => use === 'command'), program]);
}

export function scopeOfGroup(parent: Scope, key: string, holder: Holder): Scope {
  return merged(parent, groupsFor(parent, key, holder));
}

/** Lists the public members of an instance. They come from the signatures, since `private` is erased at run time. */
export function publicKeys({ format, functions, groups = [] }: Scope, instance: Holder): string[] {
  const offered = [...functions, ...groups].flatMap(({ use, key }) => (use === 'command' && key ? [key] : []));
  return [...new Set(format === 1 ? [...Object.keys(instance), ...offered] : offered)];
}

/** Describes the value under `key` as a group. Returns `undefined` if it is only data, or not meant to be a group. */
export function listingOf(scope: Scope, holder: Holder, key: string): Listing | undefined {
  const value = holder[key];
  if (!isObject(value) && typeof value !== 'function') return undefined;
  const groups = groupsFor(scope, key, value as Holder);
  if (groups[0] && !(isModule(holder) && groups[0].use === 'export')) return groups[0];

  const isOmitted = scope.omitted?.includes(key);
  if (isExport(scope, holder, key) || isInstance(holder) || (isOmitted && scope.format < 4)) return undefined;
  const hasFunctions = holdsFunctions(plainValue(holder, key), new Set([holder]));
  if (isOmitted && (hasFunctions || hasOwnFunctions(value as Holder)))
    return { hidden: true, isOmitted, problem: NO_COMMANDS };
  if (!hasFunctions) return undefined;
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

/** Returns the groups of the value's class, or else those of the nearest class that it extends. */
function ofSameClass(groups: readonly Group[], value: object): Group[] | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype) return undefined;
  const found = groups.filter(({ className }) => className && className === prototype.constructor?.name);
  return found.length > 0 ? found : ofSameClass(groups, prototype);
}

function merged({ format, source }: Scope, parts: readonly Members[]): Scope {
  return {
    format,
    source,
    functions: parts.flatMap(({ functions }) => functions),
    groups: parts.flatMap(({ groups = [] }) => groups),
    omitted: parts.flatMap(({ omitted = [] }) => omitted),
    named: parts.some(({ named }) => named) ? parts.flatMap(({ named = [] }) => named) : undefined,
  };
}

/** Whether an object has methods or functions in it, at any depth. */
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

/** Whether an object is like `console`, whose tag `holdsFunctions` takes for that of data. */
function hasOwnFunctions(holder: Holder): boolean {
  return Object.keys(holder).some((key) => isFunction(plainValue(holder, key)));
}

/** Reads a property without running a getter. That also skips the exports of a bundled module, which are getters. */
function plainValue(holder: Holder, key: string): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** An object, a module or an instance whose functions are commands. */
export type Holder = Readonly<Record<string, unknown>>;

/** Whether the value is a function other than a class. */
export function isFunction(value: unknown): value is AnyFunction {
  // Only a class has a prototype that cannot be replaced.
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

export function isObject(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

/** Whether the object is a module's exports. Plain CommonJS and bundled modules look like any other object. */
export function isModule(holder: Holder): boolean {
  return Reflect.get(holder, Symbol.toStringTag) === 'Module' || Object.hasOwn(holder, '__esModule');
}

/**
 * Whether the object is an instance of a class. It counts prototypes, since a test runner may have its own `Object`.
 */
export function isInstance(holder: Holder): boolean {
  const prototype = Object.getPrototypeOf(holder) as object | null;
  return prototype !== null && Object.getPrototypeOf(prototype) !== null && !isModule(holder);
}

/** Whether a member is one of a module's exports, and was not named in the call. The module may have been spread. */
export function isExport({ named }: Scope, holder: Holder, key: string): boolean {
  return isModule(holder) || (named !== undefined && !named.includes(key));
}
