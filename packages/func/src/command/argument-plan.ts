// Plans one argument of the command line: which form it takes for a parameter's type, how its words are read, and what
// prevents that, if anything.
import { negativeFlagOf } from '@spargear/core';
import { type CoreType, own, type ParamOverrides } from '../options.js';
import { pluginType } from '../plugin-types.js';
import { REBUILD } from '../signatures/built.js';
import type { Parameter, TupleOf, Type, UnionOf } from '../signatures/format.js';
import type { Names } from './names.js';

/** How one word is read: as a declared type, or by the `type` that the program has `given` in an override. */
export type Reader =
  | Exclude<Type, { kind: 'union' | 'tuple' }>
  | UnionOf<Reader>
  | TupleOf<Reader>
  | { readonly kind: 'given'; readonly type: CoreType };

export type ClassType = Extract<Type, { kind: 'class' }>;

/** An option or a positional argument that stands for one parameter, or one property of an options object. */
export interface ArgumentPlan extends Names {
  readonly parameter: Parameter;
  /** The parameter's type, or the alternative that is read in its place. */
  readonly type: Type;
  /** The options object that the parameter is a property of. */
  readonly owner: Parameter | undefined;
  readonly overrides: ParamOverrides;
  readonly positional: boolean;
  /** The shape of the value. `'many'` is one value that is made from any number of words. */
  readonly form: 'flag' | 'one' | 'many' | 'tuple' | 'array' | 'set' | 'map' | 'record';
  readonly reader: Reader;
  /** Reads the keys of a map or a record. */
  readonly keyReader?: Reader;
  /**
   * Set for an argument that the command did not have in format 3. It must not change what a command line means, so it
   * gives way to the other arguments: for its short flag, for abbreviations, and by being dropped if its name is taken.
   */
  readonly yields?: boolean;
  /** Set for an argument that one of several overloads does without. */
  readonly optional?: boolean;
}

/** Why a parameter cannot be on the command line, and what the program's author can do about it. */
export interface ErrorInfo {
  readonly reason: string;
  readonly remedy?: string;
}

/** What the program says about types, beyond its signatures. */
export interface TypeRegistry {
  /** The `types` option. */
  readonly types: Readonly<Record<string, CoreType>> | undefined;
  /** The format of the signatures. */
  readonly format: number;
  /** Tells why a class or a plugin's type cannot be read. If it is absent, all are assumed to have a spec. */
  readonly missingSpec?: (reader: Reader) => ErrorInfo | undefined;
}

const BUILT_IN: readonly Reader['kind'][] = ['string', 'number', 'int', 'bigint', 'numeric', 'boolean', 'choice'];

/** Returns the entry of the `types` option for one of the type's names. */
export function typeOverrideFor({ names }: Type, { types }: TypeRegistry): CoreType | undefined {
  return types && names?.map((name) => own(types, name)).find((type) => type !== undefined);
}

/** Completes the plan of an argument that reads `base.type`. `errorOf` tells whether it can work. */
export function planArgument(
  base: Omit<ArgumentPlan, 'positional' | 'form' | 'reader' | 'keyReader'>,
  registry: TypeRegistry,
): ArgumentPlan {
  const { parameter, type, overrides } = base;
  const positional = overrides.positional ?? parameter.rest ?? false;
  if ('item' in type && (parameter.rest || typeOverrideFor(type, registry) === undefined)) {
    const reader = itemReaderOf(type.item, registry, overrides.type);
    const keyReader = 'key' in type ? itemReaderOf(type.key, registry, overrides.keyType) : undefined;
    return { ...base, positional, form: type.kind, reader, keyReader };
  }
  const reader = readerOf(type, registry, overrides.type);
  let form: ArgumentPlan['form'] = takesMany(type) ? 'many' : 'one';
  if (reader.kind === 'tuple') form = 'tuple';
  else if (parameter.rest) form = 'array';
  else if (reader.kind === 'boolean' && !positional) form = 'flag';
  return { ...base, positional, form, reader };
}

function readerOf(type: Type, registry: TypeRegistry, given = typeOverrideFor(type, registry)): Reader {
  if (given !== undefined) return { kind: 'given', type: given };
  if (type.kind === 'union') return { ...type, other: itemReaderOf(type.other, registry) };
  if (type.kind !== 'tuple') return type;
  return { ...type, items: type.items.map((item) => ({ ...item, type: itemReaderOf(item.type, registry) })) };
}

/** Returns the reader for a part of a type, such as a list's item: the part itself, or its first readable alternative. */
function itemReaderOf(type: Type, registry: TypeRegistry, given?: CoreType): Reader {
  const first = readerOf(type, registry, given);
  if (!type.alternatives) return first;
  const readers = [first, ...type.alternatives.map((one) => itemReaderOf(one, registry))];
  return readers.find((reader) => !unreadableName(reader, false) && !missingSpecIn({ reader }, registry)) ?? first;
}

function takesMany(reader: Reader): boolean {
  return reader.kind === 'plugin' && pluginType(reader.name).many === true;
}

/** Whether the command line can leave the argument out, because its parameter is optional or may be an empty list. */
export function mayBeAbsent({ parameter, owner, form, positional, reader }: ArgumentPlan): boolean {
  const mayBeEmpty = reader.kind === 'tuple' ? reader.least === 0 : parameter.rest || (form === 'many' && positional);
  return Boolean(parameter.optional || owner?.optional || mayBeEmpty);
}

/** Whether the function cannot be called unless the argument is given. */
export function isRequired(plan: ArgumentPlan): boolean {
  const { parameter, overrides, form, optional } = plan;
  const hasValueAnyway = form === 'flag' || parameter.nullable || overrides.default !== undefined;
  return overrides.required ?? !(optional || hasValueAnyway || mayBeAbsent(plan));
}

/**
 * Whether a yielding option's name means something already: another option, an abbreviation of one, or its `--no-…` form.
 * `otherFlags` are those that do not come from the function, such as `--help`.
 */
export function isNameInUse(
  { name, positional }: ArgumentPlan,
  all: readonly ArgumentPlan[],
  otherFlags: readonly string[] = [],
): boolean {
  const flag = `--${name}`;
  const flags = all.flatMap((other) => (other.yields || other.positional ? [] : `--${other.name}`)).concat(otherFlags);
  const isAbbreviation = flags.filter((other) => other.startsWith(flag)).length === 1;
  const conflicts = (other: string): boolean =>
    other === flag || other === negativeFlagOf(flag) || flag === negativeFlagOf(other);
  return !positional && (isAbbreviation || flags.some(conflicts));
}

/** Whether the argument has a type that is sure to work, and needs nothing from the running program. */
export function hasBuiltInType({ reader, keyReader }: ArgumentPlan): boolean {
  return !keyReader && BUILT_IN.includes(reader.kind);
}

/** Lists the readers of single words that an argument is made of: those of its keys, items or union members. */
export function wordReadersOf({ reader, keyReader }: Pick<ArgumentPlan, 'reader' | 'keyReader'>): Reader[] {
  if (keyReader) return [reader, keyReader].flatMap((one) => wordReadersOf({ reader: one }));
  if (reader.kind === 'union') return wordReadersOf({ reader: reader.other });
  if (reader.kind === 'tuple') return reader.items.flatMap(({ type }) => wordReadersOf({ reader: type }));
  return 'item' in reader ? wordReadersOf({ reader: reader.item }) : [reader];
}

/** Whether a part of the argument's type was not declared, or its declaration was not found. */
export function hasMissingType(plan: ArgumentPlan): boolean {
  return [plan.type, ...wordReadersOf(plan)].some((type) => 'missing' in type && type.missing);
}

/** Tells why the argument cannot work, if it cannot. */
export function errorOf(plan: ArgumentPlan, registry: TypeRegistry): ErrorInfo | undefined {
  const { name, overrides } = plan;
  if (name === '' || name.startsWith('-')) return { reason: 'give its name without dashes' };
  const reason = Object.keys(overrides).length > 0 && overrideErrorOf(plan);
  if (reason) return { reason };
  return hasBuiltInType(plan) ? undefined : typeErrorOf(plan, registry);
}

function overrideErrorOf({ overrides: { short, dest }, positional, keyReader }: ArgumentPlan): string | undefined {
  if (typeof short === 'string' && !/^[^\s-]$/.test(short)) return 'short must be one letter, without a dash';
  if (short && positional) return 'a positional has no short flag';
  if (keyReader && positional) return 'a dict cannot be positional';
  return dest !== undefined && typeof dest !== 'string' ? 'dest must be a name' : undefined;
}

function typeErrorOf(plan: ArgumentPlan, registry: TypeRegistry): ErrorInfo | undefined {
  const { parameter, type, form, reader, keyReader } = plan;
  const giveSpec = (option: string): string => `give it a spec with params: { ${parameter.name}: { ${option}: … } }`;
  if (reader.kind === 'untyped' && (type.kind === 'untyped' || type.missing)) {
    const ifShipped = "A shipped or bundled program needs the signatures from 'spargear-func build'";
    const remedy = `declare one (in JavaScript, with JSDoc), or ${giveSpec('type')}. ${ifShipped}`;
    return { reason: 'it has no type', remedy };
  }
  const words = reader.kind === 'tuple' && form === 'tuple' ? reader.items.map((item) => item.type) : [reader];
  const value = words.map((word) => unreadableName(word, form === 'many')).find(Boolean);
  if (value) {
    const ifOld = registry.format < 3 ? `. Its signatures are in an older format, so it may do to ${REBUILD}` : '';
    const remedy = `change the type, skip it, or ${giveSpec('type')}${ifOld}`;
    return { reason: `${value} cannot be read from a command line`, remedy };
  }
  const key = keyReader && unreadableName(keyReader, false);
  if (key) return { reason: `${key} cannot be a key`, remedy: `change the type, or ${giveSpec('keyType')}` };
  return missingSpecIn(plan, registry);
}

function missingSpecIn(
  plan: Pick<ArgumentPlan, 'reader' | 'keyReader'>,
  registry: TypeRegistry,
): ErrorInfo | undefined {
  return wordReadersOf(plan)
    .map((reader) => registry.missingSpec?.(reader))
    .find(Boolean);
}

/** Names a type that cannot be read from one word, for an error message. Returns `undefined` if it can be. */
function unreadableName(reader: Reader, mayTakeMany: boolean): string | undefined {
  if (reader.kind === 'union') return unreadableName(reader.other, false) && `the type ${reader.text}`;
  if ('item' in reader || 'items' in reader) return 'a collection inside a collection';
  if ('text' in reader) return `the type ${reader.text}`;
  if (reader.kind === 'untyped') return 'the type any';
  return reader.kind === 'plugin' && takesMany(reader) && !mayTakeMany ? `a collection of ${reader.name}` : undefined;
}

export function noSpecError({ name }: ClassType): ErrorInfo {
  return {
    reason: `the class ${name} has no spec`,
    remedy: `give it a static argSpec, register one in a plugin's setup, or pass one as types: { ${name}: spec }`,
  };
}

/** Returns a parameter's name as errors show it and as `params` takes it: `user`, or `options.port` for a property. */
export function pathOfParameter({ parameter, owner }: Pick<ArgumentPlan, 'parameter' | 'owner'>): string {
  return owner ? `${owner.name}.${parameter.name}` : parameter.name;
}
