// Infers an argument's key in the result from the names in its call: `('-n', '--dry-run')` gives `dryRun`.
import type { SpecOf } from './values.js';

/**
 * One of an adder's first four parameters. It is inferred as the name that it holds, as `undefined` if it is absent,
 * and as this whole union if it holds the options. `Slots` is a tuple of them.
 */
export type Slot = string | undefined;

/** The characters that the compiler recognises as the start of a flag. */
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

/** The names among the slots: those before the first that is absent or holds the options. */
type Given<Slots> = Slots extends [infer First, ...infer Rest]
  ? undefined extends First
    ? []
    : [First, ...Given<Rest>]
  : [];

/** The argument's names: those in the call, or else the `names` of its spec. */
export type NamesOf<Slots, Spec> =
  Given<Slots> extends [] ? (Spec extends { readonly names: infer Names } ? Names : [string]) : Given<Slots>;

/** The first name. */
export type FirstOf<Names> = Names extends readonly [infer First, ...unknown[]] ? First : string;

/** The name that the key is made from: the first long flag, or else the first. */
export type MainOf<Names, Fallback = FirstOf<Names>> = Names extends readonly [infer First, ...infer Rest]
  ? IsLong<First> extends true
    ? First
    : MainOf<Rest, Fallback>
  : Fallback;

/** Whether a name is a flag, and not a positional's name. */
export type IsFlag<Name> = Name extends `${Prefix}${string}` ? true : false;

/** The key: the `dest` option if there is one, or else the name in camelCase. */
export type KeyOf<Name, Dest> = [Dest] extends [undefined] ? Camel<Bare<Name>> : Dest;

/** An option's key in the result. */
export type FlagKey<Slots, Dest, Type, Types> = KeyOf<MainOf<NamesOf<Slots, SpecOf<Type, Types>>>, Dest>;

/** A positional's key in the result. */
export type PositionalKey<Name, Dest, Type, Types> = KeyOf<FirstOf<NamesOf<[Name], SpecOf<Type, Types>>>, Dest>;

/** The key for `addArgument`, which adds an option or a positional. The actions `help` and `version` have none. */
export type ArgumentKey<Slots extends unknown[], Action, Dest, Type, Types> = Action extends 'help' | 'version'
  ? false
  : IsFlag<Slots[0]> extends true
    ? FlagKey<Slots, Dest, Type, Types>
    : PositionalKey<Slots[0], Dest, Type, Types>;
