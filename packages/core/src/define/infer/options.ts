// The options of each adder, in terms of what is inferred from them.
import type { ActionFunction } from '../../model/definitions.js';
import type {
  CollectionOptions,
  CommonOptions,
  DictOptions,
  FlaggedOptions,
  GeneralOptions,
  ListOnlyOptions,
  ValueOptions,
} from '../../model/options.js';
import type { Checked, Defaulted, Inline } from './calls.js';
import type { Item } from './results.js';
import type { Passed, Preset, Stored, UseOf } from './values.js';

/** A key, `false` for none, or `undefined` for the one made from the name. */
export type DestOption = string | false | undefined;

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
export type ListOptions<Slots extends unknown[], Type, Types, Choice, Default, Dest, Result> = Defaulted<Default> &
  CommonOptions<Dest, NoInfer<Item<Type, Types, Choice>[]>, Result> &
  Valued<Slots, Type, Types, Choice, readonly Preset<Item<Type, Types, Choice>>[]>;

export type FlaggedListOptions = FlaggedOptions<boolean> & CollectionOptions & ListOnlyOptions;

/** A dict's default is a `Map` or a plain object. */
export type DictDefault<Key, Value> =
  ReadonlyMap<Preset<Key>, Preset<Value>> | { readonly [Name in Preset<Key> & string]?: Preset<Value> };

export type MapOptions<Slots extends unknown[], Type, KeyType, Types, Choice, Dest, Result> = CommonOptions<
  Dest,
  NoInfer<Map<Item<KeyType, Types>, Item<Type, Types, Choice>>>,
  Result
> &
  Valued<Slots, Type, Types, Choice, DictDefault<Item<KeyType, Types>, Item<Type, Types, Choice>>> &
  DictOptions<KeyType | Inline, Checked<Slots, Preset<Item<Type, Types, Choice>>>> &
  FlaggedOptions<boolean> &
  CollectionOptions;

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
  FlaggedOptions<Required> &
  GeneralOptions<Action | ActionFunction<NoInfer<UseOf<Item<Type, Types, Choice>, Count, Const>>>, Count, Const>;
