import { DefinitionError } from '@spargear/core';
import { type FlagName, flagName } from './flag-name.js';
import { checkOneOf, checkOptions } from './options.js';
import type { NamedSpec, ValueSpec } from './value-spec.js';

/** A TypeScript enum, or an `as const` object of strings and numbers. */
export type EnumLike = { readonly [name: string]: string | number };

/**
 * The members' values, without the `string` of a numeric enum's reverse index.
 * The intersection drops this alias, which a user's declaration file could not name.
 */
export type MemberOf<Enum> = Members<Enum>[keyof Members<Enum>] & (string | number);

type Members<Enum> = { [Name in keyof Enum as number extends Name ? never : Name]: Enum[Name] };

export interface EnumOptions {
  /** What users type: a member's name, which is the default, or its value. */
  readonly by?: 'name' | 'value';
}

/** Leaves out the entries from number to name that the compiler adds to a numeric enum. */
function membersOf(enumeration: EnumLike): Map<string, string | number> {
  const isReverse = (key: string, value: string | number): boolean =>
    typeof value === 'string' && typeof enumeration[value] === 'number' && String(enumeration[value]) === key;
  return new Map(Object.entries(enumeration).filter(([key, value]) => !isReverse(key, value)));
}

function membersByValue(enumeration: EnumLike): Map<string, string | number> {
  const values = new Set(membersOf(enumeration).values());
  const members = new Map(Array.from(values, (value) => [String(value), value]));
  if (members.size < values.size)
    throw new DefinitionError('enumSpec: a number and a string among the values read alike');
  return members;
}

function specOf(enumeration: EnumLike, { by }: EnumOptions): ValueSpec<string | number> {
  const members = by === 'value' ? membersByValue(enumeration) : membersOf(enumeration);
  // Of several names for one value, all are accepted and the first is shown.
  const shown = new Map<string | number, string>();
  for (const [name, value] of members) if (!shown.has(value)) shown.set(value, name);
  return {
    choices: [...shown.keys()],
    format: (value) => shown.get(value) ?? String(value),
    fromString(text) {
      const value = members.get(text);
      if (value === undefined) throw new Error(`expected one of ${[...shown.values()].join(', ')}`);
      return value;
    },
  };
}

/**
 * Reads the name of an enum's member, and gives its value. With `by: 'value'`, it reads the value itself.
 * @example parser.addOptional('--turn', { type: enumSpec(Direction) })
 */
export function enumSpec<const Enum extends EnumLike>(
  enumeration: Enum,
  options?: EnumOptions,
): ValueSpec<MemberOf<Enum>>;
/**
 * With braces around the enum, its name also supplies the flag.
 * @example parser.addOptional({ type: enumSpec({ Direction }) }) // --direction LEFT
 */
export function enumSpec<const Named extends { readonly [name: string]: EnumLike }>(
  named: Named,
  options?: EnumOptions,
): NamedSpec<MemberOf<Named[keyof Named]>, readonly [FlagName<keyof Named>]>;
export function enumSpec(given: object, options: EnumOptions = {}): ValueSpec<string | number> {
  checkOptions('enumSpec', options, ['by']);
  checkOneOf('enumSpec: by', options.by, ['name', 'value']);
  if (isEnum(given)) return specOf(given, options);
  const [[name, enumeration] = [], ...others] = Object.entries(given ?? {});
  if (name === undefined || others.length > 0 || !isEnum(enumeration)) {
    throw new DefinitionError(
      'enumSpec takes one enum of strings or numbers, as enumSpec(Color) or enumSpec({ Color })',
    );
  }
  return { ...specOf(enumeration, options), name, names: [flagName(name)] };
}

export function isEnum(type: unknown): type is EnumLike {
  if (typeof type !== 'object' || type === null) return false;
  const prototype: unknown = Object.getPrototypeOf(type);
  // Not compared with `Object.prototype`, which is another object in a test runner's sandbox.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  const values = Object.values(type);
  return values.length > 0 && values.every((value) => typeof value === 'string' || typeof value === 'number');
}
