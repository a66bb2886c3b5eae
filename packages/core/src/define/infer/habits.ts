// Refuses flags that are written as commander has them, and options that do not exist, and says what to write instead.
import type { PluginOptions } from './values.js';

/** The type of an adder's `this`, where it cannot disturb inference. A table, since a name may be a type parameter. */
export type Spelt<A, B, C, D> = Advice[Habit<A>] & Advice[Habit<B>] & Advice[Habit<C>] & Advice[Habit<D>];

interface Advice {
  none: unknown;
  joined: { write: "each flag by itself: ('-v', '--verbose')" };
  value: { write: "the flag without its value: addOptional('--port', { metavar: 'N' })" };
  help: { write: "the help as an option: ('--verbose', { help: 'print more' })" };
}

type Habit<Name> = Name extends unknown ? (string extends Name ? 'none' : HabitIn<Name>) : never;

type HabitIn<Name> = Name extends `-${string}${',' | '|' | ' '}-${string}`
  ? 'joined'
  : Name extends `-${string}${' ' | '='}${'<' | '['}${string}`
    ? 'value'
    : Name extends `${string} ${string}`
      ? 'help'
      : 'none';

/**
 * Infers the keys of the options: left to itself, the compiler would answer a wrong one with our whole type. It also
 * infers from the flags, which is where the keys of a string come from.
 */
export type OnlyKnown<Keys extends PropertyKey, Known, Types> = {
  [Key in Keys]?: Key extends Known | keyof string ? unknown : PluginOption<Key, Known, Types>;
};

export type PluginOption<Key, Known, Types> = Key extends keyof PluginOptions<Types>
  ? PluginOptions<Types>[Key]
  : Unknown<Key & string, Known | keyof PluginOptions<Types>>;

type Unknown<Key extends string, Known> = [Meant<Key, Known>] extends [never]
  ? `'${Key}' does not exist in type Options. If a plugin adds it, use() that plugin first.`
  : `'${Key}' does not exist in type Options. Did you mean to write '${Meant<Key, Known>}'?`;

/** The names that are one slip away. Another last letter makes another word, as it does of `required`. */
type Meant<Key extends string, Known> = Known extends string
  ? [Slips<Lowercase<Key>> & Slips<Lowercase<Known>>] extends [never]
    ? never
    : Stem<Key> extends Stem<Known>
      ? never
      : Known
  : never;

/** A word, and the word less any one letter. */
type Slips<Rest, Start extends string = ''> = Rest extends `${infer Letter}${infer Tail}`
  ? `${Start}${Tail}` | Slips<Tail, `${Start}${Letter}`>
  : Start;

type Stem<Word> = Word extends `${infer Letter}${infer Tail}` ? (Tail extends '' ? '' : `${Letter}${Stem<Tail>}`) : '';
