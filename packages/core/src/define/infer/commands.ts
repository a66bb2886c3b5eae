// How results grow: by an argument, a parent, a default, or a choice of commands.
import type { Shown, TypeRule } from './values.js';

/** The result of a parser with no arguments. */
export type Empty = NonNullable<unknown>;

/** Anything that carries a result type and type rules: a parser, a group, a set of commands. */
export interface Typed<Args = unknown, Types extends TypeRule = TypeRule> {
  /** Only a carrier of types: never set. */
  readonly '~types'?: { args: Args; types: Types };
}

/** A key that no result has. It notes that an option gives `undefined` when it is bare, whatever its default. */
type Bare<Key> = `~bare ${Key & string}`;

export type MayBeBare<Key, Count, Const> = [Count, undefined] extends ['?', Const]
  ? string extends Key
    ? unknown
    : { [Note in Bare<Key>]?: never }
  : unknown;

/** Intersections keep large parsers quick to compile; this turns one into a plain object for people to read. */
export type Flatten<Args> = Args extends unknown
  ? {
      [Key in keyof Args as Exclude<Key, Bare<string>>]: Has<Args, Bare<Key>> extends true
        ? Args[Key] | undefined
        : Args[Key];
    } & Empty
  : never;

/** The result type that something carries. A callback that returns nothing adds nothing. */
export type ArgsOf<Carrier> = Carrier extends Typed<infer Args> ? (unknown extends Args ? Empty : Args) : Empty;

/**
 * The type of a parser's result.
 * @example type Args = InferArgs<typeof parser>;
 */
export type InferArgs<Parser extends Typed> = Flatten<ArgsOf<Parser>>;

/** Arguments that share a key give either's value, and `undefined` only if both can. */
type Either<First, Second> = Shown<Exclude<First | Second, undefined> | (First & Second & undefined)>;

/** Adds one key; `dest: false` adds none. In a generic step, `& Empty` lets the compiler take the key for a new one. */
export type With<Args, Key, Value> = Key extends string ? Put<Args & Empty, Key, Value> : Args;

export type WithOption<Args, Key, Value, Count, Const> = With<Args, Key, Value> & MayBeBare<Key, Count, Const>;

type Put<Args, Key extends string, Value> = Args extends unknown
  ? Has<Args, Key> extends true
    ? Omit<Args, Key> & Record<Key, Either<Args[Key & keyof Args], Value>>
    : Args & Record<Key, Value>
  : never;

/** Adds several keys at once. */
export type Merged<Args, More> = Args extends unknown
  ? More extends unknown
    ? [Shared<Args, More>] extends [never]
      ? Args & More
      : Omit<Args, Shared<Args, More>> &
          Omit<More, Shared<Args, More>> & { [Key in Shared<Args, More>]: Either<Args[Key], More[Key]> }
    : never
  : never;

type Shared<First, Second> = string extends keyof First | keyof Second ? never : keyof First & keyof Second;

/** An index signature does not count as having a key. */
type Has<Args, Key> = string extends keyof Args ? false : Key extends keyof Args ? true : false;

/** A default fills a key that exists, or adds one. */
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

/** What a text becomes that a key has no place for: a flag has no type to convert it with, and `choices` do not apply. */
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

export type ParentArgs<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? Merged<ArgsOf<First>, ParentArgs<Rest>>
  : Empty;

export type ParentTypes<Parents> = Parents extends readonly Typed<unknown, infer Types>[]
  ? TypeRule extends Types
    ? never
    : Types
  : never;

/** What a command's parser starts with: its parent's result, and its own name, over any value that the key had. */
export type Branch<Args, Dest, Name> = Dest extends string
  ? Dest extends (string extends keyof Args ? never : keyof Args)
    ? Name extends string
      ? Omit<Args, Dest> & { [Key in Dest]: Name }
      : Args
    : Args & { [Key in Dest]: Name }
  : Args;

/** What a command's builder starts with. */
export type Start<Args, Dest, Name, Parents> = Parents extends readonly []
  ? Branch<Args, Dest, Name>
  : Merged<Branch<Args, Dest, Name>, ParentArgs<Parents>>;

/** A builder in another file may know nothing of the parent, whose keys are then put back. */
export type BuilderResult<Given, Dest, Result> = PutBack<Given, ArgsOf<Awaited<Result>>, Dest>;

type PutBack<Given, Own, Dest> = Own extends unknown
  ? [keyof Given, KnowsName<Given, Own, Dest>] extends [keyof Own, true]
    ? Own
    : Merged<Given, Own>
  : never;

/** Whether `Own` allows for the command's name under `Dest`, or holds the name of a command below it there. */
type KnowsName<Given, Own, Dest> = Dest extends keyof Own & keyof Given
  ? Given[Dest] extends Own[Dest]
    ? true
    : [Own[Dest]] extends [string] | [undefined]
      ? true
      : false
  : true;

/** One result for each command, and one for none unless a command is required. */
export type WithCommands<Args, Dest, Required, Commands> =
  | (Commands extends Typed<infer Results>
      ? unknown extends Results
        ? Branch<Args, Dest, string>
        : Results
      : Branch<Args, Dest, string>)
  | ([Required] extends [true] ? never : Branch<Args, Dest, undefined>);
