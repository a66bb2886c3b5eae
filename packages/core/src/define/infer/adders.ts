// The pieces that the adders' signatures are made of.
import type { ActionFunction } from '../../model/definitions.js';
import type { CommonOptions, FlaggedOptions, GeneralOptions, ValueOptions } from '../../model/options.js';
import type { Checked, Defaulted, Inline, KeepingTexts } from './calls.js';
import type { FirstOf, IsFlag, KeyOf, MainOf, NamesOf } from './names.js';
import type {
  Absent,
  AlwaysPresent,
  Extra,
  ItemOf,
  Outside,
  Passed,
  Preset,
  Processed,
  Shown,
  SpecOf,
  Stored,
  UseOf,
} from './values.js';

/** A key, `false` for none, or `undefined` for the one made from the name. */
export type DestOption = string | false | undefined;

/** One converted word. */
export type Item<Type, Types, Choice = never> = ItemOf<SpecOf<Type, Types>, Choice>;

/** The value after any `postProcess`. */
export type Final<Value, Result, Type, Types> = Processed<Value, Result, SpecOf<Type, Types>>;

/** An option's key in the result. */
export type FlagKey<Slots, Dest, Type, Types> = KeyOf<MainOf<NamesOf<Slots, SpecOf<Type, Types>>>, Dest>;

/** A positional's key in the result. */
export type PositionalKey<Name, Dest, Type, Types> = KeyOf<FirstOf<NamesOf<[Name], SpecOf<Type, Types>>>, Dest>;

/** The options of an argument that takes words, whose default must be a `Preset`. */
export type Valued<Slots extends unknown[], Type, Types, Choice, Preset> = ValueOptions<Type | Inline, Choice> & {
  choices?: Checked<Slots, readonly Item<Type, Types>[]>;
  default?: Checked<Slots, Preset>;
};

/** For an argument with one value. */
export type SingleOptions<
  Slots extends unknown[],
  Type,
  Types,
  Choice,
  Default,
  Dest,
  Result,
  Const = never,
> = Defaulted<Default> &
  CommonOptions<Dest, NoInfer<Item<Type, Types, Choice> | Passed<Default | Const, Item<Type, Types>>>, Result> &
  Valued<Slots, Type, Types, Choice, Preset<Item<Type, Types, Choice>> | null | Exclude<Const, string>>;

/** For an argument with an array of values. */
export type ListOptions<Slots extends unknown[], Type, Types, Choice, Dest, Result> = CommonOptions<
  Dest,
  NoInfer<Item<Type, Types, Choice>[]>,
  Result
> &
  Valued<Slots, Type, Types, Choice, readonly Preset<Item<Type, Types, Choice>>[]>;

/** The value of a list. */
export type ListOf<Type, Types, Choice, Default> = [
  Item<Type, Types, Choice> | Outside<Default, Choice, Item<Type, Types>>,
] extends [infer Each]
  ? Each[]
  : never;

/** A dict's default is a `Map` or a plain object. */
export type DictDefault<Key, Value> =
  ReadonlyMap<Preset<Key>, Preset<Value>> | { readonly [Name in Preset<Key> & string]?: Preset<Value> };

/** The value of `addArgument`, before `postProcess`. */
type General<Value, Default, Present, Resolved> = Shown<
  Value | Extra<Default, Value> | Absent<Default, Present, Resolved>
>;

/** The options of `addArgument`. */
export type ArgumentOptions<
  Slots extends unknown[],
  Type,
  Types,
  Choice,
  Count,
  Const,
  Action,
  Default,
  Required,
  Dest,
  Result,
> = Defaulted<Default> &
  CommonOptions<
    Dest,
    NoInfer<Stored<Action, UseOf<Item<Type, Types, Choice>, Count, Const>, Item<Type, Types, Choice>, Const>>,
    Result
  > &
  Valued<Slots, Type, Types, Choice, unknown> &
  FlaggedOptions<Required> & { const?: KeepingTexts } & GeneralOptions<
    Action | ActionFunction<NoInfer<UseOf<Item<Type, Types, Choice>, Count, Const>>>,
    Count,
    Const
  >;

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
  | KeptDefault<Action, Default, Const, Item<Type, Types>>
>;

type StoredItems<Action, Item, Count, Const> = Stored<Action, UseOf<Item, Count, Const>, Item, Const>;

/** An action that takes no words has no type to convert a default with, and a custom one is not applied to it. */
type KeptDefault<Action, Default, Const, Item> = Action extends 'store_const' | 'store_true' | 'store_false'
  ? Exclude<Default, undefined | boolean | Const>
  : Action extends 'append_const'
    ? Exclude<Default, undefined | readonly Const[]>
    : Action extends ActionFunction<never>
      ? Default extends string
        ? Item
        : never
      : never;
