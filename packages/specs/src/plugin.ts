import type { Plugin, Spec, TypeRule } from '@spargear/core';
import { booleanSpec } from './boolean.js';
import { dateSpec } from './time/date.js';
import { datetimeSpec } from './time/datetime.js';
import { durationSpec } from './time/duration.js';
import { type EnumLike, enumSpec, isEnum, type MemberOf } from './enum.js';
import { ipaddressSpec } from './addresses/ipaddress.js';
import { jsonSpec } from './json/json.js';
import { literalSpec } from './json/literal.js';
import { bigintSpec, floatSpec } from './numbers/numbers.js';
import { pathSpec } from './addresses/path.js';
import { rangeSpec } from './numbers/range.js';
import { regexSpec } from './regex.js';
import { isStandardSchema, type OutputOf, schemaSpec, type StandardSchema } from './schema.js';
import { sizeSpec } from './numbers/size.js';
import { urlSpec } from './addresses/url.js';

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

function resolveType(type: unknown): Spec | undefined {
  if (typeof type === 'string') return Object.hasOwn(BY_NAME, type) ? BY_NAME[type as TypeName]() : undefined;
  if (isStandardSchema(type)) return schemaSpec(type);
  return isEnum(type) ? enumSpec(type) : BY_CONSTRUCTOR.get(type)?.();
}

// The same lookup, for the compiler. `Number` and `BigInt` need no rule: their call signatures tell the truth.

type TypeName = keyof typeof BY_NAME;
type SpecNamed<Name extends TypeName> = ReturnType<(typeof BY_NAME)[Name]>;

/** Not callable, so that an inline converter keeps its parameter's type. A subclass with a spec of its own is not it. */
type Constructor<Instance> = (abstract new (...args: never) => Instance) & { readonly argSpec?: undefined };

/** Infers the members of an enum that is given as `type`. */
export interface EnumRule extends TypeRule<EnumLike> {
  readonly spec: Spec<MemberOf<this['given']>>;
}

/** Infers the output of a Standard Schema that is given as `type`. */
export interface SchemaRule extends TypeRule<StandardSchema> {
  readonly spec: Spec<OutputOf<this['given']>>;
}

/**
 * All that `specs()` lets `type` be. It annotates a parser that a command's builder in another file receives.
 * @example export default (command: ArgumentParser<object, SpecTypes>) => command.addOptional({ type: 'date' });
 */
export type SpecTypes =
  | { [Name in TypeName]: TypeRule<Name, SpecNamed<Name>> }[TypeName]
  | TypeRule<Constructor<Date>, SpecNamed<'date'>>
  | TypeRule<Constructor<RegExp>, SpecNamed<'regex'>>
  | TypeRule<Constructor<URL>, SpecNamed<'url'>>
  | EnumRule
  | SchemaRule;

/**
 * Lets `type` be one of this package's names, a built-in constructor, an enum or a Standard Schema.
 * @example new ArgumentParser().use(specs()).addOptional('--since', { type: 'date' }) // since: Date | undefined
 */
export function specs(): Plugin<NonNullable<unknown>, SpecTypes> {
  return { name: 'specs', resolveType };
}
