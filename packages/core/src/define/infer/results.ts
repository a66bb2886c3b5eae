// The type of the value that each adder puts in the result, built from the pieces in values.ts. options.ts explains the
// type parameters.
import type { ActionFunction } from '../../model/definitions.js';
import type { Nargs } from '../../model/nargs.js';
import type { IsFlag } from './names.js';
import type {
  Absent,
  AlwaysPresent,
  Extra,
  ItemOf,
  Off,
  Outside,
  Passed,
  Processed,
  Shown,
  SpecOf,
  Stored,
  Unprocessed,
  UseOf,
} from './values.js';

/** One converted value: `number` for `type: 'int'`, or the union of the `choices`. */
export type Item<Type, Types, Choice = never> = ItemOf<SpecOf<Type, Types>, Choice>;

/** `Value` after the argument's or its spec's `postProcess`, if there is one. */
export type Final<Value, Result, Type, Types> = Processed<Value, Result, SpecOf<Type, Types>>;

/** The value of `addPositional`. */
export type PositionalValue<Type, Types, Choice, Default, Required, Result> = OptionalValue<
  Type,
  Types,
  Choice,
  Default,
  undefined,
  undefined,
  Required,
  Result,
  false
>;

/** The value of `addOptional`: what a use gives, what the default gives, `false` for `--no-x`, or `undefined`. */
export type OptionalValue<Type, Types, Choice, Default, Count, Const, Required, Result, Negative> = Shown<
  | Unprocessed<Off<Negative>, Result>
  | Final<
      | UseOf<Item<Type, Types, Choice>, Count, Const>
      | Outside<Default | Const, Choice, Item<Type, Types>>
      | Off<Negative>
      | Passed<Default, Item<Type, Types>>
      | Absent<Default, Required, SpecOf<Type, Types>>,
      Result,
      Type,
      Types
    >
>;

/** The array of `addList` or `addPositionalList`, before `postProcess`. */
export type ListOf<Type, Types, Choice, Default> = [
  Item<Type, Types, Choice> | Outside<Default, Choice, Item<Type, Types>>,
] extends [infer Each]
  ? Each[]
  : never;

/** The value of `addArgument`, before `postProcess`. */
export type ArgumentValue<A, Type, Types, Choice, Count, Const, Action, Default, Required> = Shown<
  | General<
      StoredItems<
        Action,
        Item<Type, Types, Choice> | Outside<Default | Const, Choice, Item<Type, Types>>,
        Count,
        Const
      >,
      Default,
      AlwaysPresent<IsFlag<A>, Action, Count, Required>,
      [Action, Count] extends ['store', '?' | undefined] ? SpecOf<Type, Types> : unknown
    >
  | FlatDefault<Action, Count, Default, Item<Type, Types, Choice> | Outside<Default, Choice, Item<Type, Types>>>
  | KeptDefault<Action, Default, Const, Item<Type, Types>>
>;

/** What the action stores, or else what the default gives, or else `undefined`. */
type General<Value, Default, Present, Resolved> = Shown<
  Value | Extra<Default, Value> | Absent<Default, Present, Resolved>
>;

/** What an action stores, given the type of one converted value. */
type StoredItems<Action, Item, Count, Const> = Stored<Action, UseOf<Item, Count, Const>, Item, Const>;

/** What a default adds under an action that takes no values, which keeps it unconverted, or under a custom action. */
type KeptDefault<Action, Default, Const, Item> = Action extends 'store_const' | 'store_true' | 'store_false'
  ? Exclude<Default, undefined | boolean | Const>
  : Action extends 'append_const'
    ? Default extends undefined | readonly Const[]
      ? never
      : Default extends string | readonly unknown[]
        ? (Const | (Default extends readonly (infer Each)[] ? Each : Default))[]
        : Default
    : Action extends ActionFunction<never>
      ? Default extends string
        ? Item
        : never
      : never;

/**
 * Under `append` with an `nargs`, each use adds an array, while the items of a flat default stay beside those arrays.
 */
type FlatDefault<Action, Count, Default, Item> = [Action, Count] extends ['append', Exclude<Nargs, '?'>]
  ? Default extends string | readonly unknown[]
    ? Default extends readonly (readonly unknown[])[]
      ? never
      : (Item | Item[])[]
    : never
  : never;
