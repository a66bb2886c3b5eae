// The options of each adder. They combine the documented interfaces of model/options.ts with the call's type
// parameters:
//
//   Slots     the first parameters of the call, as in names.ts     Types    what plugins and `registerSpec` have declared
//   Type      the option `type`                                    Choice   one of `choices`, or `never`
//   Count     the option `nargs`                                   Result   what `postProcess` returns, or `never`
//   Negative  the option `includeNegative`                         Default, Const, Required, Dest, Action: those options
import type { ActionFunction, ActionName } from '../../model/definitions.js';
import type {
  CollectionOptions,
  CommonOptions,
  DefaultOptions,
  DictOptions,
  FlaggedOptions,
  FlagOptions,
  GeneralOptions,
  ListOnlyOptions,
  OptionalOptions,
  PositionalListOptions,
  PositionalOptions,
  ValueOptions,
} from '../../model/options.js';
import type { Checked, Inline, Offered } from './calls.js';
import type { Item } from './results.js';
import type { Off, Passed, Preset, Stored, TypeName, UseOf } from './values.js';

/** The option `dest`: a key, `false` for none, or `undefined` for the key that is made from the name. */
export type DestOption = string | false | undefined;

/** The options of an argument that takes values. Its default must be an `Allowed`, and is inferred as `Default`. */
export interface Valued<Slots extends unknown[], Type, Types, Choice, Allowed, Default = unknown>
  extends
    ValueOptions<Type | Inline | Offered<Type, TypeName<Types>>, Choice, Checked<Slots, readonly Item<Type, Types>[]>>,
    DefaultOptions<AsWritten<Default> & Checked<Slots, Allowed>> {}

/**
 * Keeps the literal type of a default while it is inferred. Afterwards it allows anything, and leaves errors to
 * `Checked`.
 */
type AsWritten<Default> = Default | NoInfer<[Default] extends [never] ? never : unknown>;

/** The options of an argument that has one value. */
export interface SingleOptions<Slots extends unknown[], Type, Types, Choice, Default, Dest, Result, Const = never>
  extends
    CommonOptions<Dest, NoInfer<Item<Type, Types, Choice> | Passed<Default | Const, Item<Type, Types>>>, Result>,
    Valued<Slots, Type, Types, Choice, Preset<Item<Type, Types, Choice>> | null | Exclude<Const, string>, Default> {}

/** The options of an argument that has an array of values. */
export interface ListOptions<Slots extends unknown[], Type, Types, Choice, Default, Dest, Result>
  extends
    CommonOptions<Dest, NoInfer<Item<Type, Types, Choice>[]>, Result>,
    Valued<Slots, Type, Types, Choice, readonly Preset<Item<Type, Types, Choice>>[], Default> {}

/** The options that `addList` has and `addPositionalList` lacks. */
export interface FlaggedListOptions extends FlaggedOptions<boolean>, CollectionOptions, ListOnlyOptions {}

/** A dict's default is a `Map` or a plain object. */
export type DictDefault<Key, Value> =
  ReadonlyMap<Preset<Key>, Preset<Value>> | { readonly [Name in Preset<Key> & string]?: Preset<Value> };

/** The options of `addPositional`. */
export interface AddPositional<Slots extends unknown[], Type, Types, Choice, Default, Count, Required, Dest, Result>
  extends SingleOptions<Slots, Type, Types, Choice, Default, Dest, Result>, PositionalOptions<Count, Required> {}

/** The options of `addPositionalList`. */
export interface AddPositionalList<Slots extends unknown[], Type, Types, Choice, Default, Dest, Result>
  extends ListOptions<Slots, Type, Types, Choice, Default, Dest, Result>, PositionalListOptions {}

/** The options of `addOptional`. */
export interface AddOptional<
  Slots extends unknown[],
  Type,
  Types,
  Choice,
  Default,
  Count,
  Const,
  Required,
  Dest,
  Result,
  Negative,
>
  extends
    SingleOptions<Slots, Type, Types, Choice, Default, Dest, Result, Const | Off<Negative>>,
    FlaggedOptions<Required>,
    OptionalOptions<Count, Const, Negative> {}

/** The options of `addFlag`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- without `Slots`, `Parameters<typeof addFlag>` is `never`
export interface AddFlag<Slots, Default, Dest, Result>
  extends
    CommonOptions<Dest, boolean | NoInfer<Extract<Default, null>>, Result>,
    FlaggedOptions<boolean>,
    FlagOptions<Default> {}

/** The options of `addList`. */
export interface AddList<Slots extends unknown[], Type, Types, Choice, Default, Dest, Result>
  extends ListOptions<Slots, Type, Types, Choice, Default, Dest, Result>, FlaggedListOptions {}

/** The options of `addDict`. */
export interface MapOptions<Slots extends unknown[], Type, KeyType, Types, Choice, Dest, Result>
  extends
    CommonOptions<Dest, NoInfer<Map<Item<KeyType, Types>, Item<Type, Types, Choice>>>, Result>,
    Valued<Slots, Type, Types, Choice, DictDefault<Item<KeyType, Types>, Item<Type, Types, Choice>>>,
    DictOptions<
      KeyType | Inline | Offered<KeyType, TypeName<Types>>,
      Checked<Slots, Preset<Item<Type, Types, Choice>>>
    >,
    FlaggedOptions<boolean>,
    CollectionOptions {}

/** The options of `addArgument`. */
export interface ArgumentOptions<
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
>
  extends
    CommonOptions<
      Dest,
      NoInfer<Stored<Action, UseOf<Item<Type, Types, Choice>, Count, Const>, Item<Type, Types, Choice>, Const>>,
      Result
    >,
    Valued<Slots, Type, Types, Choice, unknown, Default>,
    FlaggedOptions<Required>,
    GeneralOptions<
      Action | Offered<Action, ActionName> | ActionFunction<NoInfer<UseOf<Item<Type, Types, Choice>, Count, Const>>>,
      Count,
      Const
    > {}
