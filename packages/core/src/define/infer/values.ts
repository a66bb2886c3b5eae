// From an argument's options to the type of its value.
import type { ActionFunction } from '../../model/definitions.js';
import type { ArgumentOption } from '../../model/hooks.js';
import type { Spec } from '../../model/spec.js';

/**
 * Tells the compiler that `type: Type` resolves to the spec `Resolved`. To derive the spec from what was passed,
 * extend this interface and refer to `this['given']`.
 * @example Plugin<{}, TypeRule<'color', Spec<Color>>>
 */
export interface TypeRule<Type = unknown, Resolved = unknown> {
  readonly type: Type;
  readonly spec: Resolved;
  readonly given: unknown;
}

/**
 * Tells the compiler that every adder accepts the option `Name`.
 * @example Plugin<{}, OptionRule<'env', string>>
 */
export interface OptionRule<Name extends string, Value> extends TypeRule<never, never> {
  readonly option: [Name, Value];
}

/** The options that plugins have declared. */
export type PluginOptions<Types> = {
  [Rule in Types as Rule extends OptionRule<infer Name, unknown> ? Name : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/** An adder's options, with those of plugins. A union, so that a generic step can pass the plain ones. */
export type Extended<Options, Types> =
  Options | ([Extract<Types, { option: unknown }>] extends [never] ? never : PluginOptions<Types> & Options);

/** One rule for each of a plugin's `argumentOptions`. */
export type OptionRulesOf<Option> =
  Option extends ArgumentOption<infer Name, infer Value> ? OptionRule<Name, Value> : never;

/** One rule for each entry of a plugin's `types`. */
export type RulesOf<Specs> = { [Name in keyof Specs]: TypeRule<Name, Specs[Name]> }[keyof Specs];

interface Builtins {
  string: string;
  int: number;
  float: number;
  bigint: bigint;
}

export type Convert = (text: string) => unknown;

/** What `type` can be, given the rules of a parser's plugins and registered specs. */
export type TypeRef<Types extends TypeRule> =
  keyof Builtins | Convert | Spec | { readonly argSpec: Spec } | (Types['type'] & NonNullable<unknown>);

/**
 * The rules, or none in a generic step, where they would leave even `'int'` undecided. The compiler does not put off a
 * question about a rule inside an object, and `Boxed` has it wait until `Type` is known.
 */
type Known<Type, Types> =
  Boxed<Type, Types> extends { rule: { type: infer Covered } | NonNullable<unknown> | null | undefined }
    ? unknown extends Covered
      ? never
      : [Covered] extends [never]
        ? never
        : Types
    : never;

type Boxed<Type, Types> = Type extends unknown ? { rule: Types } : never;

/** The specs of the rules that cover `Type`. */
type ByRule<Type, Types> = Types extends TypeRule
  ? Type extends Types['type']
    ? (Types & { readonly given: Type })['spec']
    : never
  : never;

/** The spec that `Type` resolves to, in the order that the parser asks. */
export type SpecOf<Type, Types> = SpecAmong<Type, Known<Type, Types>>;

type SpecAmong<Type, Types> = [ByRule<Type, Types>] extends [never]
  ? Type extends keyof Builtins
    ? Spec<Builtins[Type]>
    : Type extends { readonly argSpec: infer Own }
      ? Own
      : Type extends (text: string) => infer Value
        ? Spec<Value>
        : Type
  : ByRule<Type, Types>;

/** The same type, which editors then show by its members and not by one of our names. */
export type Shown<Value> = [Value] extends [infer Same] ? Same : never;

/** `any`, as `JSON.parse` returns, becomes `unknown`. */
export type Safe<Value> = 0 extends 1 & Value ? unknown : Value;

/** One converted word: one of the choices, if the argument or its spec has any. */
export type ItemOf<Resolved, Choice = never> = [Choice] extends [never]
  ? Resolved extends { readonly choices: readonly (infer Own)[] }
    ? Own
    : Resolved extends { fromString(text: string): infer Value }
      ? Safe<Awaited<Value>>
      : unknown
  : Choice;

/** What may be given as a default: a value, or text to convert, unless the values are themselves texts. */
export type Preset<Item> = [Item] extends [string] ? Item : Item | string;

/** A default that is neither a value nor text, such as `null`, reaches the result as it is. */
export type Passed<Default, Item> = Default extends string | Item | undefined ? never : Default;

/** `undefined`, unless the argument is required or it or its spec has a default. */
export type Absent<Default, Required, Resolved = unknown> = [Required] extends [true]
  ? never
  : undefined extends Default
    ? Resolved extends { readonly default: NonNullable<unknown> }
      ? never
      : undefined
    : never;

/** The value after `postProcess`, the argument's own or else its spec's. `undefined` is not processed. */
export type Processed<Value, Result, Resolved = unknown> = [Result] extends [never]
  ? Resolved extends { postProcess(value: never): infer Own }
    ? Safe<Awaited<Own>> | Extract<Value, undefined>
    : Value
  : Safe<Awaited<Result>> | Extract<Value, undefined>;

/** The value of one use of an argument: an item, an item or `const`, or an array. */
export type UseOf<Item, Count, Const> = [Count] extends [undefined]
  ? Item
  : [Count] extends ['?']
    ? Item | (Const extends string | Item ? never : Const)
    : [Count] extends [0]
      ? Const
      : Item[];

/** What an action leaves in the result once the argument has been given. */
export type Stored<Action, Use, Item, Const> = Action extends 'store'
  ? Use
  : Action extends 'store_true' | 'store_false'
    ? boolean
    : Action extends 'store_const'
      ? Const
      : Action extends 'count'
        ? number
        : Action extends 'append'
          ? Use[]
          : Action extends 'append_const'
            ? Const[]
            : Action extends 'extend'
              ? (Item | (Use extends Item[] ? never : Use))[]
              : Action extends ActionFunction<never, infer Result>
                ? Safe<Awaited<Result>>
                : never;

/** Whether `addArgument` always gives a value: for a flag, and for any positional but an optional one. */
export type AlwaysPresent<Flagged, Action, Count, Required> = Action extends 'store_true' | 'store_false'
  ? true
  : Flagged extends true
    ? Required
    : Count extends '?'
      ? false
      : Action extends ActionFunction<never>
        ? Count extends '*' | '...'
          ? false
          : true
        : true;

/** A default of `addArgument` that the stored value's type does not already cover. */
export type Extra<Default, Value> = Default extends readonly unknown[]
  ? [Extract<Value, unknown[]>] extends [never]
    ? Default
    : never
  : Default extends string
    ? [Value] extends [never]
      ? Default
      : never
    : Passed<Default, Value>;

/** What `--no-x` gives, if the option has that form. */
export type Off<Negative> = Negative extends true ? false : never;

/** A spec's `postProcess` does not get that `false`, though the argument's own does. */
export type Unprocessed<Value, Result> = [Result] extends [never] ? Value : never;

/** A default or `const` is not held against `choices`, so a text that spells none of them gives any `Item`. */
export type Outside<Given, Choice, Item> = [Choice] extends [never]
  ? never
  : Given extends readonly (infer Each)[]
    ? Outside<Each, Choice, Item> | Exclude<Extract<Each, Item>, Choice | string>
    : Given extends string
      ? Given extends Choice | `${Extract<Choice, number | bigint | boolean>}`
        ? never
        : Item
      : never;
