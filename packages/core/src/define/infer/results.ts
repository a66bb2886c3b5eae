// The value that each adder gives.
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

/** One converted word. */
export type Item<Type, Types, Choice = never> = ItemOf<SpecOf<Type, Types>, Choice>;

/** The value after any `postProcess`. */
export type Final<Value, Result, Type, Types> = Processed<Value, Result, SpecOf<Type, Types>>;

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

/** The value of a list. */
export type ListOf<Type, Types, Choice, Default> = [
  Item<Type, Types, Choice> | Outside<Default, Choice, Item<Type, Types>>,
] extends [infer Each]
  ? Each[]
  : never;

/** The value of `addArgument`, from its options. */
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

/** The value of `addArgument`, before `postProcess`. */
type General<Value, Default, Present, Resolved> = Shown<
  Value | Extra<Default, Value> | Absent<Default, Present, Resolved>
>;

type StoredItems<Action, Item, Count, Const> = Stored<Action, UseOf<Item, Count, Const>, Item, Const>;

/** An action that takes no words has no type to convert a default with, and a custom one is not applied to it. */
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

/** Where each use appends an array, the words of a default stay beside those arrays. */
type FlatDefault<Action, Count, Default, Item> = [Action, Count] extends ['append', Exclude<Nargs, '?'>]
  ? Default extends string | readonly unknown[]
    ? Default extends readonly (readonly unknown[])[]
      ? never
      : (Item | Item[])[]
    : never
  : never;
