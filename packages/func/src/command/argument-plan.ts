// One argument of the command line: how a parameter of some type is read, and what stands in the way.
import { type CoreType, own, type ParamOverrides } from '../options.js';
import { pluginType } from '../plugin-types.js';
import type { Parameter, TupleOf, Type, UnionOf } from '../signatures/format.js';
import type { Names } from './names.js';

/** How one word is read: as its declared type, or by what the user gave for it. */
export type Reader =
  | Exclude<Type, { kind: 'union' | 'tuple' }>
  | UnionOf<Reader>
  | TupleOf<Reader>
  | { readonly kind: 'given'; readonly type: CoreType };

export type ClassType = Extract<Type, { kind: 'class' }>;

export interface ArgumentPlan extends Names {
  readonly parameter: Parameter;
  /** The parameter's type, or the alternative that is read in its place. */
  readonly type: Type;
  /** The options object that it is a property of. */
  readonly owner: Parameter | undefined;
  readonly overrides: ParamOverrides;
  /** Starts each error: `function hello, parameter user`. */
  readonly where: string;
  readonly positional: boolean;
  /** `'many'` is one value made from any number of words. */
  readonly form: 'flag' | 'one' | 'many' | 'tuple' | 'array' | 'set' | 'map' | 'record';
  readonly reader: Reader;
  readonly keyReader?: Reader;
}

/** What the running program knows about types. */
export interface TypeRegistry {
  readonly types: Readonly<Record<string, CoreType>> | undefined;
  /** Why a class cannot be read, if no spec was found for it. */
  readonly missingSpec: (type: ClassType) => string | undefined;
}

export function typeOverrideFor({ names = [] }: Type, { types }: TypeRegistry): CoreType | undefined {
  return names.map((name) => own(types, name)).find((type) => type !== undefined);
}

function readerOf(type: Type, registry: TypeRegistry, given = typeOverrideFor(type, registry)): Reader {
  if (given !== undefined) return { kind: 'given', type: given };
  if (type.kind === 'union') return { ...type, other: wordReaderOf(type.other, registry) };
  if (type.kind !== 'tuple') return type;
  return { ...type, items: type.items.map((item) => ({ ...item, type: wordReaderOf(item.type, registry) })) };
}

/** For a part of a type, which has one word to itself. */
function wordReaderOf(type: Type, registry: TypeRegistry, given?: CoreType): Reader {
  const first = readerOf(type, registry, given);
  const readers = [first, ...(type.alternatives ?? []).map((one) => wordReaderOf(one, registry))];
  const isReadable = (reader: Reader): boolean => !unreadableName(reader, false) && !missingSpecIn(reader, registry);
  return readers.find(isReadable) ?? first;
}

export function planArgument(
  base: Omit<ArgumentPlan, 'positional' | 'form' | 'reader' | 'keyReader'>,
  registry: TypeRegistry,
): ArgumentPlan {
  const { parameter, type, overrides } = base;
  const slot = { ...base, positional: overrides.positional ?? parameter.rest ?? false };
  if ('item' in type && (parameter.rest || typeOverrideFor(type, registry) === undefined)) {
    const keyReader = 'key' in type ? wordReaderOf(type.key, registry, overrides.keyType) : undefined;
    return { ...slot, form: type.kind, reader: wordReaderOf(type.item, registry, overrides.type), keyReader };
  }
  const reader = readerOf(type, registry, overrides.type);
  if (reader.kind === 'tuple') return { ...slot, form: 'tuple', reader };
  if (parameter.rest) return { ...slot, form: 'array', reader };
  if (reader.kind === 'boolean' && !slot.positional) return { ...slot, form: 'flag', reader };
  return { ...slot, form: takesMany(type) ? 'many' : 'one', reader };
}

function takesMany(reader: Reader): boolean {
  return reader.kind === 'plugin' && pluginType(reader.name).many === true;
}

/** The readers of single words that a slot is made of. */
export function wordReadersOf({ reader, keyReader }: Pick<ArgumentPlan, 'reader' | 'keyReader'>): Reader[] {
  if (keyReader) return [reader, keyReader].flatMap((one) => wordReadersOf({ reader: one }));
  if (reader.kind === 'union') return wordReadersOf({ reader: reader.other });
  if (reader.kind === 'tuple') return reader.items.flatMap(({ type }) => wordReadersOf({ reader: type }));
  return 'item' in reader ? wordReadersOf({ reader: reader.item }) : [reader];
}

function missingSpecIn(reader: Reader, { missingSpec }: TypeRegistry): string | undefined {
  return wordReadersOf({ reader })
    .map((leaf) => (leaf.kind === 'class' ? missingSpec(leaf) : undefined))
    .find(Boolean);
}

export function hasMissingType(slot: ArgumentPlan): boolean {
  return [slot.type, ...wordReadersOf(slot)].some((type) => 'missing' in type && type.missing);
}

export function errorOf(slot: ArgumentPlan, registry: TypeRegistry): string | undefined {
  const { parameter, overrides, name, positional, form, reader, keyReader } = slot;
  const { short } = overrides;
  if (name === '' || name.startsWith('-')) return 'give its name without dashes';
  if (typeof short === 'string' && !/^[^\s-]$/.test(short)) return 'short must be one letter, without a dash';
  if (short && positional) return 'a positional has no short flag';
  if (keyReader && positional) return 'a dict cannot be positional';
  if (overrides.dest !== undefined && typeof overrides.dest !== 'string') return 'dest must be a name';

  const remedy = `give it a spec with params: { ${parameter.name}: { type: … } }`;
  if (reader.kind === 'untyped' && (slot.type.kind === 'untyped' || slot.type.missing)) {
    return (
      `it has no type; declare one (in JavaScript, with JSDoc), or ${remedy}. ` +
      "A shipped or bundled program needs the signatures from 'spargear-func build'"
    );
  }
  const words = reader.kind === 'tuple' && form === 'tuple' ? reader.items.map(({ type }) => type) : [reader];
  const value = words.map((word) => unreadableName(word, form === 'many')).find(Boolean);
  if (value) return `${value} cannot be read from a command line; change the type, skip it, or ${remedy}`;
  const key = keyReader && unreadableName(keyReader, false);
  if (key)
    return `${key} cannot be a key; change the type, or give it a spec with params: { ${parameter.name}: { keyType: … } }`;
  return missingSpecIn(reader, registry) ?? (keyReader && missingSpecIn(keyReader, registry));
}

/** What to call a type that one word cannot stand for. */
function unreadableName(reader: Reader, mayTakeMany: boolean): string | undefined {
  if (reader.kind === 'union') return unreadableName(reader.other, false) && `the type ${reader.text}`;
  if ('item' in reader || 'items' in reader) return 'a collection inside a collection';
  if ('text' in reader) return `the type ${reader.text}`;
  if (reader.kind === 'untyped') return 'the type any';
  return reader.kind === 'plugin' && takesMany(reader) && !mayTakeMany ? `a collection of ${reader.name}` : undefined;
}
