// The plugin, which lets `type` name a spec of this package: `'date'`, `URL`, an enum or a schema.
import type { Plugin, Spec, TypeRule } from '@spargear/core';
import { ipaddressSpec } from './addresses/ipaddress.js';
import { pathSpec } from './addresses/path.js';
import { urlSpec } from './addresses/url.js';
import { booleanSpec } from './boolean.js';
import { type EnumLike, enumSpec, isEnum, type MemberOf } from './enum.js';
import { translateHelp } from './help.js';
import { jsonSpec } from './json/json.js';
import { literalSpec } from './json/literal.js';
import { bigintSpec, floatSpec } from './numbers/numbers.js';
import { rangeSpec } from './numbers/range.js';
import { sizeSpec } from './numbers/size.js';
import { regexSpec } from './regex.js';
import { isStandardSchema, type OutputOf, schemaSpec, type StandardSchema } from './schema.js';
import { dateSpec } from './time/date.js';
import { datetimeSpec } from './time/datetime.js';
import { durationSpec } from './time/duration.js';

const BY_NAME = {
  boolean: booleanSpec,
  date: dateSpec,
  datetime: datetimeSpec,
  duration: durationSpec,
  ipaddress: ipaddressSpec,
  json: jsonSpec,
  literal: literalSpec,
  path: pathSpec,
  range: rangeSpec,
  regex: regexSpec,
  size: sizeSpec,
  url: urlSpec,
};

const BY_CONSTRUCTOR = new Map<unknown, () => Spec>([
  [BigInt, bigintSpec],
  [Boolean, booleanSpec],
  [Date, dateSpec],
  [Number, floatSpec],
  [RegExp, regexSpec],
  [URL, urlSpec],
]);

/** The `resolveType` hook: the spec for an argument's `type`, or `undefined` if it is not one of this package's. */
function resolveType(type: unknown): Spec | undefined {
  if (typeof type === 'string') return Object.hasOwn(BY_NAME, type) ? BY_NAME[type as TypeName]() : undefined;
  if (isStandardSchema(type)) return schemaSpec(type);
  return isEnum(type) ? enumSpec(type) : BY_CONSTRUCTOR.get(type)?.();
}

// The rest is the same lookup for the compiler, so that it infers each argument's type. `Number`, `BigInt` and `Boolean`
// need no rule: the compiler takes them for converter functions, whose return types are already right.

type TypeName = keyof typeof BY_NAME;
type SpecNamed<Name extends TypeName> = ReturnType<(typeof BY_NAME)[Name]>;

/**
 * A class such as `Date`. It has no call signature, which would keep the compiler from typing an inline converter's
 * parameter. It excludes a subclass with an `argSpec`, since that brings its own type.
 */
type Constructor<Instance> = (abstract new (...args: never) => Instance) & { readonly argSpec?: undefined };

/** Tells the compiler that an argument whose `type` is an enum has one of its members as its value. */
export interface EnumRule extends TypeRule<EnumLike> {
  /** The spec that the enum stands for. */
  readonly spec: Spec<MemberOf<this['given']>>;
}

/** Tells the compiler that an argument whose `type` is a Standard Schema has the schema's output as its value. */
export interface SchemaRule extends TypeRule<StandardSchema> {
  /** The spec that the schema stands for. */
  readonly spec: Spec<OutputOf<this['given']>>;
}

/**
 * Everything that `type` can be after `use(specs())`. Use it to annotate the parser that a command in another file
 * receives, so that the names of the types compile there too.
 * @example
 * ```ts
 * const build = (command: ArgumentParser<object, SpecTypes>) => command.addOptional('--since', { type: 'date' });
 * ```
 */
export type SpecTypes =
  | { [Name in TypeName]: TypeRule<Name, SpecNamed<Name>> }[TypeName]
  | TypeRule<Constructor<Date>, SpecNamed<'date'>>
  | TypeRule<Constructor<RegExp>, SpecNamed<'regex'>>
  | TypeRule<Constructor<URL>, SpecNamed<'url'>>
  | EnumRule
  | SchemaRule;

/**
 * A plugin that adds value types. After `use(specs())`, an argument's `type` can be a name such as `'date'`,
 * `'duration'`, `'size'`, `'url'` or `'json'`, a class such as `Date` or `URL`, an enum, or a zod or valibot schema.
 * @example
 * ```ts
 * const { since, timeout } = parser
 *   .use(specs())
 *   .addOptional('--since', { type: 'date' }) // Date | undefined
 *   .addOptional('--timeout', { type: 'duration', default: '30s' }) // number, in milliseconds
 *   .parseArgs();
 * ```
 */
export function specs(): Plugin<NonNullable<unknown>, SpecTypes> {
  return { name: 'specs', resolveType, translate: translateHelp };
}
