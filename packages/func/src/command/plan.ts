// From a signature and the user's overrides to the arguments of a command. Nothing is loaded or defined yet.
import { DefinitionError } from '@spargear/core';
import { checkKeys, type CoreType, own, type ParamOverrides, type Params } from '../options.js';
import { pluginType } from '../plugin-types.js';
import type { Parameter, Signature, TupleOf, Type, UnionOf } from '../signatures/format.js';

/** How one word is read: as its declared type, or by what the user gave for it. */
export type Reader =
  | Exclude<Type, { kind: 'union' | 'tuple' }>
  | UnionOf<Reader>
  | TupleOf<Reader>
  | { readonly kind: 'given'; readonly type: CoreType };

/** One argument of the command line. */
export interface Slot {
  readonly parameter: Parameter;
  /** The options object that it is a property of. */
  readonly owner: Parameter | undefined;
  readonly overrides: ParamOverrides;
  /** Starts each error: `function hello, parameter user`. */
  readonly where: string;
  readonly name: string;
  readonly positional: boolean;
  /** `'many'` is one value made from any number of words. */
  readonly form: 'flag' | 'one' | 'many' | 'tuple' | 'array' | 'set' | 'map' | 'record';
  readonly reader: Reader;
  readonly keyReader?: Reader;
}

export interface Plan {
  readonly signature: Signature;
  readonly slots: readonly Slot[];
}

type Types = Readonly<Record<string, CoreType>> | undefined;

const OVERRIDES = ['positional', 'name', 'short', 'type', 'choices', 'help', 'metavar', 'hidden', 'completer'];

/** `dryRun` and `dry_run` give `dry-run`, and `maxHTTPRetries` gives `max-http-retries`. */
export function kebabCase(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1-$2').replace(/([A-Z])([A-Z][a-z]{2})/g, '$1-$2');
  return (
    words
      .replace(/[\s_$-]+/g, '-')
      .replace(/^-|-$/g, '')
      .toLowerCase() || name
  );
}

export function planOf(signature: Signature, label: string, params: Params = {}, types?: Types): Plan {
  const keys: string[] = [];
  const slotFor = (parameter: Parameter, owner?: Parameter): Slot => {
    const path = owner ? `${owner.name}.${parameter.name}` : parameter.name;
    keys.push(parameter.name, path);
    const overrides = own(params, path) ?? own(params, parameter.name) ?? {};
    return slotOf({ parameter, owner, overrides, where: `${label}, parameter ${path}` }, types);
  };
  const slots = signature.parameters.flatMap((parameter) => {
    const { name, type } = parameter;
    const isWhole = parameter.rest || (own(params, name)?.type ?? givenFor(type, types)) !== undefined;
    if (type.kind !== 'object' || isWhole) return [slotFor(parameter)];
    return type.properties.map((property) => slotFor(property, parameter));
  });
  checkKeys(params, keys, `${label} has no parameter`);
  slots.forEach(checkSlot);
  return { signature, slots };
}

function givenFor({ names = [] }: Type, types: Types): CoreType | undefined {
  return names.map((name) => own(types, name)).find((type) => type !== undefined);
}

function readerOf(type: Type, types: Types, given = givenFor(type, types)): Reader {
  if (given !== undefined) return { kind: 'given', type: given };
  if (type.kind === 'union') return { ...type, other: readerOf(type.other, types) };
  if (type.kind !== 'tuple') return type;
  return { ...type, items: type.items.map((item) => ({ ...item, type: readerOf(item.type, types) })) };
}

function slotOf(base: Pick<Slot, 'parameter' | 'owner' | 'overrides' | 'where'>, types: Types): Slot {
  const { parameter, overrides } = base;
  const positional = overrides.positional ?? parameter.rest ?? false;
  const slot = { ...base, positional, name: overrides.name ?? kebabCase(parameter.name) };

  const { type } = parameter;
  if ('item' in type && (parameter.rest || givenFor(type, types) === undefined)) {
    const keyReader = 'key' in type ? readerOf(type.key, types) : undefined;
    return { ...slot, form: type.kind, reader: readerOf(type.item, types, overrides.type), keyReader };
  }
  const reader = readerOf(type, types, overrides.type);
  if (reader.kind === 'tuple') return { ...slot, form: 'tuple', reader };
  if (parameter.rest) return { ...slot, form: 'array', reader };
  if (reader.kind === 'boolean' && !positional) return { ...slot, form: 'flag', reader };
  return { ...slot, form: takesMany(type) ? 'many' : 'one', reader };
}

function takesMany(reader: Reader): boolean {
  return reader.kind === 'plugin' && pluginType(reader.name).many === true;
}

function checkSlot(slot: Slot): void {
  checkKeys(slot.overrides, OVERRIDES, `${slot.where}: there is no override`);
  const flaw = flawOf(slot);
  if (flaw) throw new DefinitionError(`${slot.where}: ${flaw}`);
}

function flawOf({ parameter, overrides, name, positional, form, reader, keyReader }: Slot): string | undefined {
  const { short } = overrides;
  if (name === '' || name.startsWith('-')) return 'give its name without dashes';
  if (typeof short === 'string' && !/^[^\s-]$/.test(short)) return 'short must be one letter, without a dash';
  if (short && positional) return 'a positional has no short flag';
  if (keyReader && positional) return 'a dict cannot be positional';

  const remedy = `give it a spec with params: { ${parameter.name}: { type: … } }`;
  if (reader.kind === 'untyped') {
    return (
      `it has no type; declare one (in JavaScript, with JSDoc), or ${remedy}. ` +
      "A shipped or bundled program needs the signatures from 'spargear-func build'"
    );
  }
  const words = reader.kind === 'tuple' && form === 'tuple' ? reader.items.map(({ type }) => type) : [reader];
  const value = words.map((word) => unreadable(word, form === 'many')).find(Boolean);
  if (value) return `${value} cannot be read from a command line; change the type, or ${remedy}`;
  const key = keyReader && unreadable(keyReader, false);
  return key && `${key} cannot be a key; change the type, or name it and give it a spec in the types option`;
}

/** What to call a type that one word cannot stand for. */
function unreadable(reader: Reader, mayTakeMany: boolean): string | undefined {
  if (reader.kind === 'union') return unreadable(reader.other, false) && `the type ${reader.text}`;
  if ('item' in reader || 'items' in reader) return 'a collection inside a collection';
  if ('text' in reader) return `the type ${reader.text}`;
  if (reader.kind === 'untyped') return 'the type any';
  return reader.kind === 'plugin' && takesMany(reader) && !mayTakeMany ? `a collection of ${reader.name}` : undefined;
}
