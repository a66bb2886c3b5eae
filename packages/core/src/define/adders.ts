import { DefinitionError } from '../errors/classes.js';
import type { ActionFunction, ActionName } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type {
  CommonOptions,
  ExclusiveGroupOptions,
  FlaggedOptions,
  FlagOptions,
  OptionalOptions,
  PositionalListOptions,
} from '../model/options.js';
import type { ArgumentParser } from '../parser.js';
import type { Adder } from './normalize.js';
import { createArgument, type Place } from './argument.js';
import { checkExclusiveGroupOptions } from './checks.js';
import type { CommandBuilder } from './command.js';
import type {
  ArgumentOptions,
  DestOption,
  FlaggedListOptions,
  ListOptions,
  MapOptions,
  SingleOptions,
} from './infer/options.js';
import type { ArgumentValue, Final, Item, ListOf, OptionalValue, PositionalValue } from './infer/results.js';
import type { Call, KeepingTexts } from './infer/calls.js';
import type { ArgsOf, Empty, Merged, Typed, With, WithOption } from './infer/commands.js';
import type { Spelt } from './infer/habits.js';
import type { ArgumentKey, FlagKey, IsFlag, PositionalKey, Slot } from './infer/names.js';
import type { Off, Processed, TypeRef, TypeRule } from './infer/values.js';
import type { AnyRow, ArgsOfTable, TableOf } from './infer/table.js';
import { callOfRow } from './add-options.js';

/** An adder returns what it was called on, with a wider result type. */
interface Kinds<Args, Types extends TypeRule> {
  parser: ArgumentParser<Args, Types>;
  group: ArgumentGroup<Args, Types>;
}

/** The methods that parsers and groups share. */
export class Adders<Args, Types extends TypeRule, Kind extends keyof Kinds<Args, Types>> implements Typed<Args, Types> {
  declare readonly '~types'?: { args: Args; types: Types };
  readonly #place: Place<CommandBuilder>;

  constructor(place: Place<CommandBuilder>) {
    this.#place = place;
  }

  /**
   * Adds one positional. A `default` makes it optional.
   * @example parser.addPositional('port', { type: 'int', default: 80 }) // port: number
   */
  addPositional<
    A extends Slot = undefined,
    B extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    const Choice = never,
    Default extends KeepingTexts = undefined,
    Count extends '?' | undefined = undefined,
    Required extends boolean = true,
    Dest extends DestOption = undefined,
    Result = never,
    Keys extends PropertyKey = never,
  >(
    ...call: Call<
      A,
      B,
      never,
      never,
      SingleOptions<[A, B], Type, Types, Choice, Default, Dest, Result> & { nargs?: Count; required?: Required },
      Types,
      Keys
    >
  ): Kinds<
    With<
      Args,
      PositionalKey<A, Dest, Type, Types>,
      PositionalValue<Type, Types, Choice, Default, Count extends '?' ? false : Required, Result>
    >,
    Types
  >[Kind] {
    return Adders.#add(this, 'addPositional', call);
  }

  /**
   * Adds a positional that takes any number of words, unless `nargs` says otherwise.
   * @example parser.addPositionalList('files') // files: string[]
   */
  addPositionalList<
    A extends Slot = undefined,
    B extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    const Choice = never,
    Dest extends DestOption = undefined,
    Result = never,
    Keys extends PropertyKey = never,
    Default extends KeepingTexts = undefined,
  >(
    ...call: Call<
      A,
      B,
      never,
      never,
      ListOptions<[A, B], Type, Types, Choice, Default, Dest, Result> & PositionalListOptions,
      Types,
      Keys
    >
  ): Kinds<
    With<Args, PositionalKey<A, Dest, Type, Types>, Final<ListOf<Type, Types, Choice, Default>, Result, Type, Types>>,
    Types
  >[Kind] {
    return Adders.#add(this, 'addPositionalList', call);
  }

  /**
   * Adds an option with one value. With `nargs: '?'` it can also be given bare, for `const`.
   * @example parser.addOptional('-n', '--count', { type: 'int' }) // count: number | undefined
   */
  addOptional<
    A extends Slot = undefined,
    B extends Slot = undefined,
    C extends Slot = undefined,
    D extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    const Choice = never,
    Default extends KeepingTexts = undefined,
    Count extends '?' | undefined = undefined,
    Const extends KeepingTexts = undefined,
    Required extends boolean = false,
    Dest extends DestOption = undefined,
    Result = never,
    Negative extends boolean = false,
    Keys extends PropertyKey = never,
  >(
    this: Spelt<A, B, C, D>,
    ...call: Call<
      A,
      B,
      C,
      D,
      SingleOptions<[A, B, C, D], Type, Types, Choice, Default, Dest, Result, Const | Off<Negative>> &
        FlaggedOptions<Required> &
        OptionalOptions<Count, Const, Negative>,
      Types,
      Keys
    >
  ): Kinds<
    WithOption<
      Args,
      FlagKey<[A, B, C, D], Dest, Type, Types>,
      OptionalValue<Type, Types, Choice, Default, Count, Const, Required, Result, Negative>,
      Count,
      Const
    >,
    Types
  >[Kind] {
    return Adders.#add(this, 'addOptional', call);
  }

  /**
   * Adds an option without a value, and a hidden `--no-…` that turns it off.
   * @example parser.addFlag('-n', '--dry-run') // dryRun: boolean
   */
  addFlag<
    A extends Slot = undefined,
    B extends Slot = undefined,
    C extends Slot = undefined,
    D extends Slot = undefined,
    Dest extends DestOption = undefined,
    Result = never,
    Default extends boolean | null | undefined = false,
    Keys extends PropertyKey = never,
  >(
    this: Spelt<A, B, C, D>,
    ...call: Call<
      A,
      B,
      C,
      D,
      CommonOptions<Dest, boolean | NoInfer<Extract<Default, null>>, Result> &
        FlaggedOptions<boolean> &
        FlagOptions<Default>,
      Types,
      Keys
    >
  ): Kinds<
    With<Args, FlagKey<[A, B, C, D], Dest, 'string', never>, Processed<boolean | Extract<Default, null>, Result>>,
    Types
  >[Kind] {
    return Adders.#add(this, 'addFlag', call);
  }

  /**
   * Adds an option that gathers values: `--x a b --x c` is one array, which replaces the default.
   * @example parser.addList('--regions', { default: ['all'] }) // regions: string[]
   */
  addList<
    A extends Slot = undefined,
    B extends Slot = undefined,
    C extends Slot = undefined,
    D extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    const Choice = never,
    Dest extends DestOption = undefined,
    Result = never,
    Keys extends PropertyKey = never,
    Default extends KeepingTexts = undefined,
  >(
    this: Spelt<A, B, C, D>,
    ...call: Call<
      A,
      B,
      C,
      D,
      ListOptions<[A, B, C, D], Type, Types, Choice, Default, Dest, Result> & FlaggedListOptions,
      Types,
      Keys
    >
  ): Kinds<
    With<
      Args,
      FlagKey<[A, B, C, D], Dest, Type, Types>,
      Final<ListOf<Type, Types, Choice, Default>, Result, Type, Types>
    >,
    Types
  >[Kind] {
    return Adders.#add(this, 'addList', call);
  }

  /**
   * Adds an option that gathers `KEY=VALUE` words into a `Map`, which replaces the default.
   * @example parser.addDict('--limit', { type: 'int' }) // limit: Map<string, number>
   */
  addDict<
    A extends Slot = undefined,
    B extends Slot = undefined,
    C extends Slot = undefined,
    D extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    KeyType extends TypeRef<Types> = 'string',
    const Choice = never,
    Dest extends DestOption = undefined,
    Result = never,
    Keys extends PropertyKey = never,
  >(
    this: Spelt<A, B, C, D>,
    ...call: Call<A, B, C, D, MapOptions<[A, B, C, D], Type, KeyType, Types, Choice, Dest, Result>, Types, Keys>
  ): Kinds<
    With<
      Args,
      FlagKey<[A, B, C, D], Dest, Type, Types>,
      Final<Map<Item<KeyType, Types>, Item<Type, Types, Choice>>, Result, Type, Types>
    >,
    Types
  >[Kind] {
    return Adders.#add(this, 'addDict', call);
  }

  /**
   * argparse's general form, with every action and every `nargs`. A name without dashes is a positional.
   * @example parser.addArgument('-v', { action: 'count', default: 0 }) // v: number
   */
  addArgument<
    A extends Slot = undefined,
    B extends Slot = undefined,
    C extends Slot = undefined,
    D extends Slot = undefined,
    Type extends TypeRef<Types> = 'string',
    const Choice = never,
    Count extends Nargs | undefined = undefined,
    const Const = undefined,
    Action extends ActionName | ActionFunction<never> = 'store',
    Default extends KeepingTexts = undefined,
    Required extends boolean = false,
    Dest extends DestOption = undefined,
    Result = never,
    Keys extends PropertyKey = never,
  >(
    this: Spelt<undefined, B, C, D>,
    ...call: Call<
      A,
      B,
      C,
      D,
      ArgumentOptions<[A, B, C, D], Type, Types, Choice, Count, Const, Action, Default, Required, Dest, Result>,
      Types,
      Keys
    >
  ): Kinds<
    WithOption<
      Args,
      ArgumentKey<[A, B, C, D], Action, Dest, Type, Types>,
      Final<ArgumentValue<A, Type, Types, Choice, Count, Const, Action, Default, Required>, Result, Type, Types>,
      [IsFlag<A>, Action] extends [true, 'store'] ? Count : undefined,
      Const
    >,
    Types
  >[Kind] {
    return Adders.#add(this, 'addArgument', call);
  }

  /**
   * Adds an option for each row. Its key is the key in the result, and in kebab case the flag.
   * @example parser.addOptions({ dryRun: { kind: 'flag' }, port: { short: 'p', type: 'int', default: 80 } })
   */
  addOptions<const Table extends Readonly<Record<string, AnyRow & object>>, const Rows>(
    table: TableOf<Table, Rows, Types>,
  ): Kinds<Merged<Args & Empty, ArgsOfTable<Table, Types>>, Types>[Kind] {
    if (typeof table !== 'object' || table === null || Array.isArray(table))
      throw new DefinitionError('addOptions takes an object, with a row for each option');
    for (const [key, row] of Object.entries(table as object))
      Adders.#add(this, ...callOfRow(key, row, this.#place.command.prefixChars));
    return this as never;
  }

  /**
   * Adds arguments of which at most one may be given, or exactly one if `required`.
   * @example parser.addMutuallyExclusiveGroup({}, (g) => g.addFlag('--json').addFlag('--yaml'))
   */
  addMutuallyExclusiveGroup<Group>(
    ...call: GroupCall<ExclusiveGroupOptions, Args, Types, Group>
  ): Kinds<GroupArgs<Args, Group>, Types>[Kind] {
    const [options, build] = call.length === 1 ? [{}, call[0]] : call;
    checkExclusiveGroupOptions(options, 'addMutuallyExclusiveGroup');
    if (this.#place.exclusiveGroup) throw new DefinitionError('mutually exclusive groups cannot be nested');
    const exclusiveGroup = { required: options.required ?? false, arguments: [] };
    this.#place.command.exclusiveGroups.push(exclusiveGroup);
    build(new ArgumentGroup({ ...this.#place, exclusiveGroup }));
    return this as never;
  }

  static #add(target: unknown, adder: Adder, call: readonly unknown[]): never {
    const place = (target as Adders<unknown, never, 'group'>).#place;
    place.command.add(createArgument(place, adder, call));
    return target as never;
  }
}

/** A section of the help, or a set of exclusive arguments. It has the parser's adders. */
export class ArgumentGroup<Args, Types extends TypeRule = never> extends Adders<Args, Types, 'group'> {}

type BuildGroup<Args, Types extends TypeRule, Group> = (group: ArgumentGroup<Args, Types>) => Group;

export type GroupCall<Options, Args, Types extends TypeRule, Group> =
  [options: Options, build: BuildGroup<Args, Types, Group>] | [build: BuildGroup<Args, Types, Group>];

export type GroupArgs<Args, Group> = Group extends Typed ? ArgsOf<Group> : Args;
