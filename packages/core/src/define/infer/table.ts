// Infers the result of `addOptions` from its table, and checks the table. A row means what the same options mean to an
// adder: `{ kind: 'list', type: 'int' }` under the key `ports` is `addList('--ports', { type: 'int' })`.
//
// The file has three parts: the type of each row's value, the options that a row may have, and the type of the
// parameter. `Table` is the table as it was written, `Row` one of its rows, and `Types` what the parser's plugins have
// declared.
import type { WithAdded } from '../../added.js';
import type { Completer } from '../../model/completion.js';
import type { HookContext } from '../../model/context.js';
import type { Occurrence } from '../../model/definitions.js';
import type { ParseContext } from '../../model/handler-context.js';
import type {
  CollectionOptions,
  CommonOptions,
  DefaultOptions,
  DictOptions,
  FlaggedOptions,
  FlagOptions,
  ListOnlyOptions,
  OptionalOptions,
  ValueOptions,
} from '../../model/options.js';
import type { Inline } from './calls.js';
import type { MayBeBare } from './commands.js';
import type { PluginOption } from './habits.js';
import type { DictDefault } from './options.js';
import type { Final, Item, ListOf } from './results.js';
import type {
  Absent,
  DocumentedOptions,
  Off,
  Outside,
  Passed,
  Preset,
  Shown,
  SpecOf,
  TypeRef,
  TypeRule,
  Unprocessed,
  UseOf,
} from './values.js';

/** A row's `kind`. A row without one is an option with one value. */
type Kind = 'flag' | 'list' | 'dict' | 'count';

/** The loosest type of a row. It gives functions that are written in a row the types of their parameters. */
export interface AnyRow {
  /** `'flag'`, `'list'`, `'dict'` or `'count'`. Leave it out for an option with one value. */
  readonly kind?: Kind | (string & NonNullable<unknown>);
  /** How to convert each value: the name of a type, a function of the text, or a spec. */
  readonly type?: Inline | NonNullable<unknown>;
  /** How to convert each key of a dict. */
  readonly keyType?: Inline | NonNullable<unknown>;
  /** Suggests values for tab completion. */
  readonly completer?: Completer | (string & NonNullable<unknown>);
  /** Called each time the option appears on the command line. */
  onMatch?(occurrence: WithAdded<Occurrence>, context: ParseContext): unknown;
}

/**
 * A row of a table that is made at run time. It is checked when it is added, and its value has the type `unknown`.
 * @example
 * ```ts
 * const table: Record<string, OptionRow> = {};
 * for (const name of ['host', 'user']) table[name] = { help: `the ${name}` };
 * parser.addOptions(table);
 * ```
 */
export type OptionRow = StoredRow & Readonly<Record<string, unknown>>;

/** A row that a program keeps, and whose `onMatch` it may call with any hook's context. */
export interface StoredRow extends AnyRow {
  /** Called each time the option appears on the command line. */
  onMatch?(occurrence: Occurrence, context: HookContext): unknown;
}

// The values.

/** The keys and values that a table adds to the result. A table that is made at run time may add any. */
export type ArgsOfTable<Table, Types> = string extends keyof Table
  ? Record<string, unknown>
  : { -readonly [Key in keyof Table]: ValueOf<Table[Key], Types> } & MayBeBare<BareKeys<Table>, '?', undefined>;

/** A row's value in the result. */
type ValueOf<Row, Types> =
  IsVague<Row> extends true
    ? unknown
    : Shown<Final<Whole<Row, Types>, ResultOf<Row>, TypeOf<Row>, Types> | Unprocessed<OffIn<Row>, ResultOf<Row>>>;

/** A row's value before `postProcess`, by its kind. */
type Whole<Row, Types> = Row extends { readonly kind: 'flag' }
  ? boolean | Extract<Field<Row, 'default'>, null>
  : Row extends { readonly kind: 'count' }
    ? number
    : Row extends { readonly kind: 'list' }
      ? ListOf<TypeOf<Row>, Types, ChoiceOf<Row>, Field<Row, 'default'>>
      : Row extends { readonly kind: 'dict' }
        ? Map<KeyIn<Row, Types>, ItemIn<Row, Types>>
        : | UseOf<ItemIn<Row, Types>, Field<Row, 'nargs'>, Field<Row, 'const'>>
          | Outside<Field<Row, 'default' | 'const'>, ChoiceOf<Row>, Item<TypeOf<Row>, Types>>
          | OffIn<Row>
          | Passed<Field<Row, 'default'>, Item<TypeOf<Row>, Types>>
          | Absent<Field<Row, 'default'>, Field<Row, 'required', false>, SpecOf<TypeOf<Row>, Types>>;

/** The type of one of a row's options, or `Otherwise` if the row does not have it. */
type Field<Row, Name, Otherwise = undefined> = Name extends keyof Row ? Row[Name] : Otherwise;

/** A row's `type` option. */
type TypeOf<Row> = Field<Row, 'type', 'string'>;

/** The union of a row's `choices`, or `never` if it has none. */
type ChoiceOf<Row> = Row extends { readonly choices: readonly (infer Choice)[] } ? Choice : never;

/** One converted value of a row. */
type ItemIn<Row, Types> = Item<TypeOf<Row>, Types, ChoiceOf<Row>>;

/** One converted key of a dict's row. */
type KeyIn<Row, Types> = Item<Field<Row, 'keyType', 'string'>, Types>;

/** What a row's `postProcess` returns, or `never` if it has none. */
type ResultOf<Row> = Row extends { postProcess(...call: never): infer Result } ? Result : never;

/** `false`, if the row is an option with one value that `--no-x` can turn off. */
type OffIn<Row> = Field<Row, 'kind'> extends undefined ? Off<Field<Row, 'includeNegative'>> : never;

/** Whether a row's `kind` or `type` was widened to `string`, as happens in a variable that is not `as const`. */
type IsVague<Row> = string extends Field<Row, 'kind'> | TypeOf<Row> ? true : false;

/**
 * The keys of the rows that have `nargs: '?'` and no `const`, and so give `undefined` when they are used without a
 * value.
 */
type BareKeys<Table> = {
  [Key in keyof Table]: [Field<Table[Key], 'nargs'>, undefined] extends ['?', Field<Table[Key], 'const'>] ? Key : never;
}[keyof Table];

// The options.

/** The options that only a row has. */
interface Naming {
  /**
   * What sort of option this is: a `'flag'` gives a boolean, a `'list'` an array, a `'dict'` a `Map`, and a `'count'`
   * the number of times that it was used, as in `-vvv`. Leave it out for an option with one value.
   */
  kind?: Kind;
  /** A flag of one character, beside the long flag that is made from the key: `'p'` adds `-p`. */
  short?: string;
  /** All the option's flags, such as `['-t', '--tag']`, in place of `short` and the flag that is made from the key. */
  flags?: readonly string[];
}

/** The options of a row that takes values. */
type Valued<Row, Types extends TypeRule, Default> = ValueOptions<TypeRef<Types>, Item<TypeOf<Row>, Types>> &
  DefaultOptions<Default>;

/** The core's options for a row of this kind, with the types that its own `type` and `choices` call for. */
type Allowed<Row, Types extends TypeRule> = Naming &
  Omit<CommonOptions<never, never, unknown>, 'dest'> &
  FlaggedOptions<boolean> &
  (Row extends { readonly kind: 'flag' }
    ? FlagOptions<boolean | null>
    : Row extends { readonly kind: 'count' }
      ? DefaultOptions<number>
      : Row extends { readonly kind: 'list' }
        ? Valued<Row, Types, readonly Preset<ItemIn<Row, Types>>[]> & CollectionOptions & ListOnlyOptions
        : Row extends { readonly kind: 'dict' }
          ? Valued<Row, Types, DictDefault<KeyIn<Row, Types>, ItemIn<Row, Types>>> &
              CollectionOptions &
              DictOptions<TypeRef<Types>, Preset<ItemIn<Row, Types>>>
          : Valued<Row, Types, Preset<ItemIn<Row, Types>> | null | Exclude<Field<Row, 'const'>, string>> &
              OptionalOptions<'?', unknown, boolean>);

/**
 * The names and doc comments of the options of each kind of row. As an interface, it is worked out once for all rows.
 */
interface OptionsByKind<Types extends TypeRule> {
  value: Untyped<Allowed<object, Types> & DocumentedOptions<Types>>;
  flag: Untyped<Allowed<{ kind: 'flag' }, Types> & DocumentedOptions<Types>>;
  list: Untyped<Allowed<{ kind: 'list' }, Types> & DocumentedOptions<Types>>;
  dict: Untyped<Allowed<{ kind: 'dict' }, Types> & DocumentedOptions<Types>>;
  count: Untyped<Allowed<{ kind: 'count' }, Types> & DocumentedOptions<Types>>;
}

/** The same properties, with their doc comments, but accepting any value. */
type Untyped<Options> = { [Name in keyof Options]?: unknown };

// The parameter.

/**
 * The type of `addOptions`' parameter. It is the table itself if that is valid. Otherwise it is what the table should
 * have been, so that the compiler's error points at the one wrong option.
 */
export type TableOf<Table, Rows, Types extends TypeRule> = [Table] extends [CheckedTable<Table, Types>]
  ? Table & Processing<Rows, Types> & NoInfer<Listed<Table, Types, Record<keyof Rows, AnyRow>>>
  : NoInfer<CheckedTable<Table, Types> & Listed<Table, Types>>;

/** What each row should be. Rows that the compiler knows too little about are left to the checks at run time. */
type CheckedTable<Table, Types extends TypeRule> = string extends keyof Table
  ? unknown
  : {
      [Key in keyof Table]: IsVague<Table[Key]> extends true
        ? unknown
        : CheckedRow<Table[Key], Allowed<Table[Key], Types>, Types>;
    };

/** For each key that a row has: the type that it should have, or an explanation if there is no such option. */
type CheckedRow<Row, Options, Types> = {
  [Name in keyof Row]: Name extends keyof Options
    ? Options[Name] | undefined
    : PluginOption<Name, keyof Options, Types>;
};

/**
 * Types the parameter of each row's `postProcess`. `Table` cannot be inferred until the functions in it have their
 * types, so this infers `Rows`: the same table, property by property, without those functions.
 */
type Processing<Rows, Types> = {
  [Key in keyof Rows]: { [Name in keyof Rows[Key]]: Rows[Key][Name] } & {
    postProcess?(
      value: unknown extends Rows[Key] ? unknown : Exclude<Whole<Rows[Key], Types>, undefined>,
      context: ParseContext,
    ): unknown;
  };
};

/**
 * The options of each row's kind, which an editor offers and describes. While `Table` is still being inferred, and for
 * a table that is made at run time, it is `Otherwise`.
 */
type Listed<Table, Types extends TypeRule, Otherwise = unknown> = string extends keyof Table
  ? Otherwise
  : { [Key in keyof Table]: OptionsByKind<Types>[KindOf<Table[Key]>] };

/** A row's key in `OptionsByKind`. */
type KindOf<Row> = Row extends { readonly kind: infer Own extends Kind } ? Own : 'value';
