// Makes a type from a TypeScript enum, or from an `as const` object. Users type a member's name and get its value.
import { DefinitionError, TranslatableError } from '@spargear/core';
import { type FlagName, flagName } from './flag-name.js';
import { MESSAGES } from './messages.js';
import { validateOneOf, validateOptions } from './options.js';
import type { NamedSpec, ValueSpec } from './value-spec.js';

/** A TypeScript enum, or an `as const` object of strings and numbers. */
export type EnumLike = { readonly [name: string]: string | number };

/**
 * The union of an enum's members. The intersection makes the compiler expand this alias, so that hovers and a user's
 * declaration files show the enum itself.
 */
export type MemberOf<Enum> = Members<Enum>[keyof Members<Enum>] & (string | number);

/** An enum without the index signature from number to name, which a numeric enum has. */
type Members<Enum> = { [Name in keyof Enum as number extends Name ? never : Name]: Enum[Name] };

/** The options of {@link enumSpec}. */
export interface EnumOptions {
  /** What users type on the command line: a member's `'name'`, which is the default, or its `'value'`. */
  readonly by?: 'name' | 'value';
}

/** An enum's members by name, without the entries from number to name that the compiler adds to a numeric enum. */
function membersByName(enumeration: EnumLike): Map<string, string | number> {
  const isReverse = (key: string, value: string | number): boolean =>
    typeof value === 'string' && typeof enumeration[value] === 'number' && String(enumeration[value]) === key;
  return new Map(Object.entries(enumeration).filter(([key, value]) => !isReverse(key, value)));
}

/** An enum's members by the text of their values. */
function membersByValue(enumeration: EnumLike): Map<string, string | number> {
  const values = new Set(membersByName(enumeration).values());
  const members = new Map(Array.from(values, (value) => [String(value), value]));
  if (members.size < values.size)
    throw new DefinitionError('enumSpec: a number and a string among the values read alike');
  return members;
}

function specOf(enumeration: EnumLike, { by }: EnumOptions): ValueSpec<string | number> {
  const members = by === 'value' ? membersByValue(enumeration) : membersByName(enumeration);
  // Of several names for one value, all are accepted and the first is shown.
  const shown = new Map<string | number, string>();
  for (const [name, value] of members) if (!shown.has(value)) shown.set(value, name);
  return {
    choices: [...shown.keys()],
    format: (value) => shown.get(value) ?? String(value),
    fromString(text) {
      const value = members.get(text);
      if (value === undefined)
        throw new TranslatableError(MESSAGES.expectedOneOf, { choices: [...shown.values()].join(', ') });
      return value;
    },
  };
}

/**
 * A type that reads the name of an enum's member, and gives that member's value. Help and tab completion list the
 * names. With `by: 'value'`, users type the values instead.
 * @example
 * ```ts
 * const Direction = { left: -1, right: 1 } as const;
 * parser.addOptional('--turn', { type: enumSpec(Direction) }); // --turn left gives -1
 * ```
 */
export function enumSpec<const Enum extends EnumLike>(
  enumeration: Enum,
  options?: EnumOptions,
): ValueSpec<MemberOf<Enum>>;
/**
 * A type that reads the name of an enum's member. With braces around the enum, its own name also becomes the flag.
 * @example
 * ```ts
 * const LogLevel = { debug: 0, info: 1 } as const;
 * parser.addOptional({ type: enumSpec({ LogLevel }) }); // --log-level debug
 * ```
 */
export function enumSpec<const Named extends { readonly [name: string]: EnumLike }>(
  named: Named,
  options?: EnumOptions,
): NamedSpec<MemberOf<Named[keyof Named]>, readonly [FlagName<keyof Named>]>;
export function enumSpec(given: object, options: EnumOptions = {}): ValueSpec<string | number> {
  validateOptions('enumSpec', options, { by: true });
  validateOneOf('enumSpec: by', options.by, ['name', 'value']);
  if (isEnum(given)) return specOf(given, options);
  const [[name, enumeration] = [], ...others] = Object.entries(given ?? {});
  if (name === undefined || others.length > 0 || !isEnum(enumeration)) {
    throw new DefinitionError(
      'enumSpec takes one enum of strings or numbers, as enumSpec(Color) or enumSpec({ Color })',
    );
  }
  return { ...specOf(enumeration, options), name, names: [flagName(name)] };
}

/** Whether `type` is a plain object, not empty, whose values are all strings or numbers. */
export function isEnum(type: unknown): type is EnumLike {
  if (typeof type !== 'object' || type === null) return false;
  const prototype: unknown = Object.getPrototypeOf(type);
  // This does not compare with `Object.prototype`, because a test runner's sandbox has its own.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  const values = Object.values(type);
  return values.length > 0 && values.every((value) => typeof value === 'string' || typeof value === 'number');
}
