// Compile errors for flags that are written as commander has them, and for options that do not exist. Each works by
// making the expected type a sentence of advice, which the compiler then prints.
import type { AnyOptions } from '../../model/options.js';
import type { OPTION_ADVICE, SPELLING_ADVICE, SYNONYMS } from '../equivalents.js';
import type { DocumentedOptions, Extended, PluginOptions } from './values.js';

/** The name itself if it is written our way, or else advice. `Slots` holds all the names of the call. */
export type CheckedName<Name, Slots, Flag = Name> = Advice<Name, Slots>[Habit<Flag>];

/** A lookup table instead of a condition, which would stay undecided for a name that is a type parameter. */
interface Advice<Name, Slots> {
  none: Name;
  commander: `${typeof SPELLING_ADVICE}: ${OurSpelling<Slots>}`;
}

/** Which of the `Advice` a name needs. A name that is only known to be a `string` needs none. */
type Habit<Name> = Name extends unknown ? (string extends Name ? 'none' : HabitIn<Name>) : never;

/** Recognises `'-v,--verbose'`, `'--port=<n>'`, and anything with a space, such as a help text. */
type HabitIn<Name> = Name extends `-${string}${',-' | '|-' | '=<' | '=['}${string}` | `${string} ${string}`
  ? 'commander'
  : 'none';

/**
 * A call in our spelling: `['-p, --port <n>', 'the port']` gives
 * `('-p', '--port', { metavar: 'n', help: 'the port' })`.
 */
export type OurSpelling<Slots, Flags extends string = '', Options extends string = ''> = Slots extends [
  infer Name extends string,
  ...infer Rest,
]
  ? Name extends `-${string}`
    ? Name extends `${infer Head}${' ' | '='}${'<' | '['}${infer Metavar}${'>' | ']'}`
      ? OurSpelling<[Head, ...Rest], Flags, `${Options}, metavar: '${Metavar}'`>
      : Name extends `${infer First}, ${infer More}` | `${infer First}|${infer More}`
        ? OurSpelling<[First, More, ...Rest], Flags, Options>
        : Name extends `${infer First},${infer More}` | `${infer First} ${infer More}`
          ? OurSpelling<[First, More, ...Rest], Flags, Options>
          : OurSpelling<Rest, `${Flags}, '${Name}'`, Options>
    : Flags extends ''
      ? OurSpelling<Rest, `, '${Name}'`, Options>
      : OurSpelling<Rest, Flags, `${Options}, help: '${Name}'`>
  : `(${AfterComma<Flags>}${Options extends '' ? '' : `, { ${AfterComma<Options>} }`})`;

/** A list without its leading comma. */
type AfterComma<List> = List extends `, ${infer Rest}` ? Rest : '';

/**
 * What an adder accepts beside its `Known` options, given the `Keys` that the call has: the options of plugins, and for
 * any other key an explanation. Without options, `Keys` are those of a string, inferred from the flag.
 */
export type OnlyKnown<Keys extends PropertyKey, Known, Types> = [Keys] extends [Known]
  ? Extended<unknown, Types>
  : keyof string extends Keys
    ? Extended<unknown, Types>
    : [Keys] extends [Known | keyof PluginOptions<Types>]
      ? DocumentedOptions<Types>
      : UnknownOptions<Keys, Known | keyof PluginOptions<Types>> & PluginOptions<Types>;

/** Gives each unknown key an explanation as its type. */
type UnknownOptions<Keys, Known> = { [Key in Unlisted<Keys, Known>]?: Unknown<Key, Known> };

/**
 * The keys that are not known. The start of a known one is left to the compiler's own error, since it is probably still
 * being typed, and an editor would offer it as a completion of itself.
 */
type Unlisted<Key, Known> = Key extends string
  ? [Extract<Known, `${Key}${string}`>] extends [never]
    ? Key
    : never
  : never;

/** The type of a key that is not one of a row's `Known` options: a plugin's type for it, or else an explanation. */
export type PluginOption<Key, Known, Types> = Key extends keyof PluginOptions<Types>
  ? PluginOptions<Types>[Key]
  : Unknown<Key & string, Known | keyof PluginOptions<Types>>;

/** The explanation for an unknown key. */
type Unknown<Key extends string, Known> = `'${Key}' does not exist in type Options. ${Remedy<Key, Known>}`;

/** What to write instead of an unknown key. */
type Remedy<Key extends string, Known> = Key extends keyof typeof OPTION_ADVICE
  ? `${Capitalize<(typeof OPTION_ADVICE)[Key]>}.`
  : Key extends keyof AnyOptions
    ? 'It belongs to another kind of argument.'
    : [Meant<Key, Known>] extends [never]
      ? 'If a plugin adds it, use() that plugin first.'
      : `Did you mean to write '${Meant<Key, Known>}'?`;

/** The known options that `Key` is another parser's name for, or is one typo away from. */
type Meant<Key extends string, Known> = Key extends keyof typeof SYNONYMS
  ? (typeof SYNONYMS)[Key] & Known
  : Known extends string
    ? [Slips<Lowercase<Key>> & Slips<Lowercase<Known>>] extends [never]
      ? never
      : Stem<Key> extends Stem<Known>
        ? never
        : Known
    : never;

/** A word, and the word without any one of its letters. Two words that share one of these are one typo apart. */
type Slips<Rest, Start extends string = ''> = Rest extends `${infer Letter}${infer Tail}`
  ? `${Start}${Tail}` | Slips<Tail, `${Start}${Letter}`>
  : Start;

/**
 * A word without its last letter. Words that differ only there, as `requires` and `required` do, are taken as distinct.
 */
type Stem<Word> = Word extends `${infer Letter}${infer Tail}` ? (Tail extends '' ? '' : `${Letter}${Stem<Tail>}`) : '';

/** The adders' `this` in the declarations that a library emitted with 0.3.0, which import this name. It allows any call. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- those declarations pass four type arguments
export type Spelt<A, B, C, D> = unknown;
