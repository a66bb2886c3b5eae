// How the type of a parser's result grows: by an argument, a parent, a default, or a choice of subcommands. `Args` is
// the result so far: an intersection with one member for each argument, or with subcommands a union of such
// intersections.
import type { Shown, TypeRule } from './values.js';

/** The result of a parser with no arguments. */
export type Empty = NonNullable<unknown>;

/** Anything that carries a result type and type rules: a parser, a group, or a set of subcommands. */
export interface Typed<Args = unknown, Types extends TypeRule = TypeRule> {
  /** Carries the types for the compiler. It is never set. */
  readonly '~types'?: { args: Args; types: Types };
}

/**
 * The name of a marker property, which says that the option `Key` gives `undefined` when it is used without a value.
 */
type Bare<Key> = `~bare ${Key & string}`;

/**
 * That marker, for an option with `nargs: '?'` and no `const`. It keeps `setDefaults` from removing `undefined` from
 * its type.
 */
export type MayBeBare<Key, Count, Const> = [Count, undefined] extends ['?', Const]
  ? string extends Key
    ? unknown
    : { [Note in Bare<Key>]?: never }
  : unknown;

/**
 * The result as one plain object type, without markers. Until then it is an intersection, which is quicker to compile.
 */
export type Flatten<Args> = Args extends unknown
  ? {
      [Key in keyof Args as Exclude<Key, Bare<string>>]: Has<Args, Bare<Key>> extends true
        ? Args[Key] | undefined
        : Args[Key];
    } & Empty
  : never;

/**
 * The result type of a parser or group. Anything else, such as the `void` of a callback without `return`, has an empty
 * one.
 */
export type ArgsOf<Carrier> = Carrier extends Typed<infer Args> ? (unknown extends Args ? Empty : Args) : Empty;

/**
 * The type of what a parser's `parseArgs()` returns.
 * @example
 * ```ts
 * const server = new ArgumentParser().addOptional('--port', { type: 'int', default: 80 });
 * type Args = InferArgs<typeof server>; // { port: number }
 * ```
 */
export type InferArgs<Parser extends Typed> = Flatten<ArgsOf<Parser>>;

/** The value of a key that two arguments share: either one's, and `undefined` only if both can be. */
type Either<First, Second> = Shown<Exclude<First | Second, undefined> | (First & Second & undefined)>;

/**
 * `Args` with one more key, or unchanged for `dest: false`. In a generic function, `& Empty` makes the key count as
 * new.
 */
export type With<Args, Key, Value> = Key extends string ? Put<Args & Empty, Key, Value> : Args;

/** `With`, for an option that may have `nargs: '?'`. */
export type WithOption<Args, Key, Value, Count, Const> = With<Args, Key, Value> & MayBeBare<Key, Count, Const>;

/** Adds a key to each member of the union `Args`, or widens the key if the member has it already. */
type Put<Args, Key extends string, Value> = Args extends unknown
  ? Has<Args, Key> extends true
    ? Omit<Args, Key> & Record<Key, Either<Args[Key & keyof Args], Value>>
    : Args & Record<Key, Value>
  : never;

/** `Args` with all the keys of `More`. A key that both have gets either value. */
export type Merged<Args, More> = Args extends unknown
  ? More extends unknown
    ? [Shared<Args, More>] extends [never]
      ? Args & More
      : Omit<Args, Shared<Args, More>> &
          Omit<More, Shared<Args, More>> & { [Key in Shared<Args, More>]: Either<Args[Key], More[Key]> }
    : never
  : never;

/** The keys that both types have. An index signature does not count. */
type Shared<First, Second> = string extends keyof First | keyof Second ? never : keyof First & keyof Second;

/** Whether `Args` has the key. An index signature does not count. */
type Has<Args, Key> = string extends keyof Args ? false : Key extends keyof Args ? true : false;

/** The result after `setDefaults`: a key that exists loses `undefined`, and any other key is added. */
export type WithDefaults<Args, Defaults> = Args extends unknown
  ? Omit<Args, keyof Defaults> & {
      [Key in keyof Defaults]: Key extends keyof Args
        ? Defaults[Key] extends string | undefined
          ? | Exclude<Args[Key], undefined>
            | Stray<Args[Key], Defaults[Key] & string>
            | (Args[Key] & Defaults[Key] & undefined)
          : Either<Args[Key], Defaults[Key]>
        : Defaults[Key];
    }
  : never;

/**
 * What a string default adds to a key's type when it does not become one of the key's values: a flag has no `type` to
 * convert it with, and a default need not be among the `choices`.
 */
type Stray<Value, Text> = Text extends Value
  ? never
  : Value extends boolean
    ? Text
    : Value extends string
      ? `${Value}` extends Value
        ? Text
        : never
      : Value extends number
        ? Text extends `${infer Digits extends number}`
          ? Digits
          : string extends Text
            ? number
            : never
        : Value extends (infer Item)[]
          ? [Item] extends [(infer Word)[]]
            ? (Item | Word | Stray<Word, Text>)[]
            : [Stray<Item, Text>] extends [never]
              ? never
              : (Item | Stray<Item, Text>)[]
          : never;

/** The results of all the `parents`, merged. */
export type ParentArgs<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? Merged<ArgsOf<First>, ParentArgs<Rest>>
  : Empty;

/** The type rules of all the `parents`. */
export type ParentTypes<Parents> = Parents extends readonly Typed<unknown, infer Types>[]
  ? TypeRule extends Types
    ? never
    : Types
  : never;

/** The parent's result with a subcommand's name under `Dest`, in place of any value that the key had. */
export type Branch<Args, Dest, Name> = Dest extends string
  ? Dest extends (string extends keyof Args ? never : keyof Args)
    ? Name extends string
      ? Omit<Args, Dest> & { [Key in Dest]: Name }
      : Args
    : Args & { [Key in Dest]: Name }
  : Args;

/** The result that a subcommand's builder starts with: its `Branch`, and the arguments of its own `parents`. */
export type Start<Args, Dest, Name, Parents> = Parents extends readonly []
  ? Branch<Args, Dest, Name>
  : Merged<Branch<Args, Dest, Name>, ParentArgs<Parents>>;

/** A subcommand's result: that of the parser that its builder returns, and what the builder was `Given`. */
export type BuilderResult<Given, Dest, Result> = PutBack<Given, ArgsOf<Awaited<Result>>, Dest>;

/**
 * Adds the parent's keys to `Own` if it lacks them, as it does when a builder's parameter is a plain `ArgumentParser`.
 */
type PutBack<Given, Own, Dest> = Own extends unknown
  ? [keyof Given, KnowsName<Given, Own, Dest>] extends [keyof Own, true]
    ? Own
    : Merged<Given, Own>
  : never;

/** Whether `Own[Dest]` already allows for the command's name, or holds the name of a command below it. */
type KnowsName<Given, Own, Dest> = Dest extends keyof Own & keyof Given
  ? Given[Dest] extends Own[Dest]
    ? true
    : [Own[Dest]] extends [string] | [undefined]
      ? true
      : false
  : true;

/**
 * The result after `addSubparsers`: a union of each command's result, and of one for no command unless one is required.
 */
export type WithCommands<Args, Dest, Required, Commands> =
  | (Commands extends Typed<infer Results>
      ? unknown extends Results
        ? Branch<Args, Dest, string>
        : Results
      : Branch<Args, Dest, string>)
  | ([Required] extends [true] ? never : Branch<Args, Dest, undefined>);
