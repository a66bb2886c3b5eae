// The adders: the methods, such as `addOptional`, that add one argument to a parser or a group. At run time each passes
// its call to `createArgument`. Their type parameters, which infer/options.ts explains, work out the argument's key and
// type.
import { DefinitionError } from '../errors/classes.js';
import type { ActionFunction, ActionName } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type { ExclusiveGroupOptions } from '../model/options.js';
import type { ArgumentParser } from '../parser.js';
import { callOfRow } from './add-options.js';
import { createArgument, type Place } from './argument.js';
import { checkExclusiveGroupOptions } from './checks.js';
import type { CommandBuilder } from './command.js';
import type {
  AddFlag,
  AddList,
  AddOptional,
  AddPositional,
  AddPositionalList,
  ArgumentOptions,
  DestOption,
  MapOptions,
} from './infer/options.js';
import type { ArgumentValue, Final, Item, ListOf, OptionalValue, PositionalValue } from './infer/results.js';
import type { Call, KeepingTexts } from './infer/calls.js';
import type { ArgsOf, Empty, Merged, Typed, With, WithOption } from './infer/commands.js';
import type { ArgumentKey, FlagKey, IsFlag, PositionalKey, Slot } from './infer/names.js';
import type { Processed, TypeRef, TypeRule } from './infer/values.js';
import type { ArgsOfTable, TableOf } from './infer/table.js';
import type { Adder } from './normalize.js';

/** What an adder returns: the parser or group that it was called on, with a wider result type. */
interface Kinds<Args, Types extends TypeRule> {
  parser: ArgumentParser<Args, Types>;
  group: ArgumentGroup<Args, Types>;
}

/** The methods that parsers and groups share. `Args` is the result so far, and `Types` what plugins have declared. */
export class Adders<Args, Types extends TypeRule, Kind extends keyof Kinds<Args, Types>> implements Typed<Args, Types> {
  /** Carries the parser's types for the compiler. It is never set. */
  declare readonly '~types'?: { args: Args; types: Types };
  readonly #place: Place<CommandBuilder>;

  constructor(place: Place<CommandBuilder>) {
    this.#place = place;
  }

  /**
   * Adds a positional argument with one value. It is required, unless it has a `default` or `required: false`.
   *
   * Takes the name, then the options.
   * @example
   * ```ts
   * parser
   *   .addPositional('file', { help: 'the file to serve' }) // file: string
   *   .addPositional('port', { type: 'int', default: 80 }); // port: number
   * ```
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
      undefined,
      undefined,
      AddPositional<[A, B], Type, Types, Choice, Default, Count, Required, Dest, Result>,
      Types,
      Keys,
      Default,
      undefined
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
   * Adds a positional argument that takes any number of values, as an array. With `required: true` it needs at least
   * one.
   *
   * Takes the name, then the options.
   * @example
   * ```ts
   * parser.addPositionalList('files', { help: 'the files to read' }); // files: string[]
   * ```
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
      undefined,
      undefined,
      AddPositionalList<[A, B], Type, Types, Choice, Default, Dest, Result>,
      Types,
      Keys,
      Default,
      undefined
    >
  ): Kinds<
    With<Args, PositionalKey<A, Dest, Type, Types>, Final<ListOf<Type, Types, Choice, Default>, Result, Type, Types>>,
    Types
  >[Kind] {
    return Adders.#add(this, 'addPositionalList', call);
  }

  /**
   * Adds an option with one value, such as `--port 80`. Its key in the result is its first long flag, in camelCase. Its
   * value is `undefined` when it is left out, unless it has a `default` or `required: true`.
   *
   * Takes each flag by itself, then the options.
   * @example
   * ```ts
   * parser
   *   .addOptional('-p', '--port', { type: 'int', default: 80, help: 'where to listen' }) // port: number
   *   .addOptional('--log-file'); // logFile: string | undefined
   * ```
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
    ...call: Call<
      A,
      B,
      C,
      D,
      AddOptional<[A, B, C, D], Type, Types, Choice, Default, Count, Const, Required, Dest, Result, Negative>,
      Types,
      Keys,
      Default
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
   * Adds a boolean option, which takes no value. It is `false` unless it is given. `--no-NAME` and `--NAME=false` turn
   * it off.
   *
   * Takes each flag by itself, then the options.
   * @example
   * ```ts
   * parser.addFlag('-n', '--dry-run', { help: 'change nothing' }); // dryRun: boolean
   * ```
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
    ...call: Call<A, B, C, D, AddFlag<[A, B, C, D], Default, Dest, Result>, Types, Keys>
  ): Kinds<
    With<Args, FlagKey<[A, B, C, D], Dest, 'string', never>, Processed<boolean | Extract<Default, null>, Result>>,
    Types
  >[Kind] {
    return Adders.#add(this, 'addFlag', call);
  }

  /**
   * Adds an option that collects values into an array: `--tag a b --tag c` gives `['a', 'b', 'c']`. Given values
   * replace the default, which is `[]`.
   *
   * Takes each flag by itself, then the options.
   * @example
   * ```ts
   * parser
   *   .addList('--regions', { default: ['all'], separator: ',' }) // regions: string[]
   *   .addList('-p', '--port', { type: 'int', nargs: 1 }); // port: number[], one for each -p
   * ```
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
    ...call: Call<A, B, C, D, AddList<[A, B, C, D], Type, Types, Choice, Default, Dest, Result>, Types, Keys, Default>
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
   * Adds an option that collects `KEY=VALUE` pairs into a `Map`, as in `--limit cpu=2 mem=512`. A repeated key keeps
   * its last value. Given pairs replace the default, which is an empty map.
   *
   * Takes each flag by itself, then the options.
   * @example
   * ```ts
   * parser.addDict('--limit', { type: 'int' }); // limit: Map<string, number>
   * ```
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
   * Adds an argument in the general form of Python's argparse, with any `action` and `nargs`. A name without dashes is
   * a positional. Use it for counters and custom actions: for the rest, `addOptional`, `addFlag` and `addList` are
   * simpler.
   *
   * Takes each flag by itself, then the options.
   * @example
   * ```ts
   * parser.addArgument('-v', '--verbose', { action: 'count', default: 0 }); // verbose: number
   * ```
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
    ...call: Call<
      A,
      B,
      C,
      D,
      ArgumentOptions<[A, B, C, D], Type, Types, Choice, Count, Const, Action, Default, Required, Dest, Result>,
      Types,
      Keys,
      Default,
      undefined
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
   * Adds an option for each row of a table. A row's key is its key in the result and, in kebab case, its long flag. A
   * row holds the options of `addOptional`, or with a `kind` those of `addFlag`, `addList` or `addDict`. A table that
   * is kept in a variable needs `as const`.
   * @example
   * ```ts
   * parser.addOptions({
   *   port: { short: 'p', type: 'int', default: 80 }, // -p, --port: number
   *   dryRun: { kind: 'flag', help: 'change nothing' }, // --dry-run: boolean
   * });
   * ```
   */
  addOptions<const Table extends Readonly<Record<string, object>>, const Rows>(
    table: TableOf<Table, Rows, Types>,
  ): Kinds<Merged<Args & Empty, ArgsOfTable<Table, Types>>, Types>[Kind] {
    if (typeof table !== 'object' || table === null || Array.isArray(table))
      throw new DefinitionError('addOptions takes an object, with a row for each option');
    for (const [key, row] of Object.entries(table as object))
      Adders.#add(this, ...callOfRow(key, row, this.#place.command.prefixChars));
    return this as never;
  }

  /**
   * Adds arguments of which at most one may be given, or exactly one with `{ required: true }`. The callback must
   * return its group, or the arguments are missing from the result's type.
   * @example
   * ```ts
   * parser.addMutuallyExclusiveGroup({ required: true }, (group) => group.addFlag('--json').addFlag('--yaml'));
   * ```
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

  /** Adds the argument that a call describes, and returns the parser or group. */
  static #add(target: unknown, adder: Adder, call: readonly unknown[]): never {
    const place = (target as Adders<unknown, never, 'group'>).#place;
    place.command.add(createArgument(place, adder, call));
    return target as never;
  }
}

/** What the callback of `addArgumentGroup` or `addMutuallyExclusiveGroup` gets. It has the same adders as a parser. */
export class ArgumentGroup<Args, Types extends TypeRule = never> extends Adders<Args, Types, 'group'> {}

/** The callback that adds a group's arguments. */
type BuildGroup<Args, Types extends TypeRule, Group> = (group: ArgumentGroup<Args, Types>) => Group;

/** The parameters of a method that adds a group: the options may be left out. */
export type GroupCall<Options, Args, Types extends TypeRule, Group> =
  [options: Options, build: BuildGroup<Args, Types, Group>] | [build: BuildGroup<Args, Types, Group>];

/** The result after a group: that of the group if the callback returned it, and otherwise unchanged. */
export type GroupArgs<Args, Group> = Group extends Typed ? ArgsOf<Group> : Args;
