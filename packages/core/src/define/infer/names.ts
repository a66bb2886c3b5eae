// From the names in a call to the key in the result.
import type { SpecOf } from './values.js';

/** A name slot of an adder. It is inferred as this whole union when it holds the options, or nothing. */
export type Slot = string | undefined;

type Prefix = '-' | '+' | '/';

/** `--dry-run` gives `dry-run`. */
type Bare<Name> = Name extends `${Prefix}${infer Rest}` ? Bare<Rest> : Name;

/** `dry-run` gives `dryRun`. */
type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail> & string>}` : Name;

/** `--verbose` and `verbose` are long; `-v`, `v` and `-verbose` are not. */
type IsLong<Name> = Name extends `${Prefix}${infer Rest}`
  ? Rest extends `${Prefix}${string}`
    ? true
    : false
  : Name extends `${string}${infer Rest}`
    ? Rest extends ''
      ? false
      : true
    : true;

/** The slots that hold names. */
type Given<Slots> = Slots extends [infer First, ...infer Rest]
  ? undefined extends First
    ? []
    : [First, ...Given<Rest>]
  : [];

/** The names that were given, or else the spec's. */
export type NamesOf<Slots, Spec> =
  Given<Slots> extends [] ? (Spec extends { readonly names: infer Names } ? Names : [string]) : Given<Slots>;

export type FirstOf<Names> = Names extends readonly [infer First, ...unknown[]] ? First : string;

/** The first long flag, or else the first. */
export type MainOf<Names, Fallback = FirstOf<Names>> = Names extends readonly [infer First, ...infer Rest]
  ? IsLong<First> extends true
    ? First
    : MainOf<Rest, Fallback>
  : Fallback;

export type IsFlag<Name> = Name extends `${Prefix}${string}` ? true : false;

/** The `dest` option if there is one, or else the name in camelCase. */
export type KeyOf<Name, Dest> = [Dest] extends [undefined] ? Camel<Bare<Name>> : Dest;

/** An option's key in the result. */
export type FlagKey<Slots, Dest, Type, Types> = KeyOf<MainOf<NamesOf<Slots, SpecOf<Type, Types>>>, Dest>;

/** A positional's key in the result. */
export type PositionalKey<Name, Dest, Type, Types> = KeyOf<FirstOf<NamesOf<[Name], SpecOf<Type, Types>>>, Dest>;

/** The key of `addArgument`, which adds either kind. */
export type ArgumentKey<Slots extends unknown[], Action, Dest, Type, Types> = Action extends 'help' | 'version'
  ? false
  : IsFlag<Slots[0]> extends true
    ? FlagKey<Slots, Dest, Type, Types>
    : PositionalKey<Slots[0], Dest, Type, Types>;
