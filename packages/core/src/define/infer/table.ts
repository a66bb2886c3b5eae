// From the rows of `addOptions` to the result's type. A row is read as its adder reads its options.
import type { WithAdded } from '../../added.js';
import type { Completer } from '../../model/completion.js';
import type { Occurrence } from '../../model/definitions.js';
import type { ParseContext } from '../../model/handler-context.js';
import type {
  CollectionOptions,
  CommonOptions,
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

type Kind = 'flag' | 'list' | 'dict' | 'count';

/** Any row. It gives inline functions their parameters, and leaves the checks to `CheckedTable`. */
export interface AnyRow {
  readonly kind?: Kind | (string & NonNullable<unknown>);
  readonly type?: Inline | NonNullable<unknown>;
  readonly keyType?: Inline | NonNullable<unknown>;
  readonly completer?: Completer | (string & NonNullable<unknown>);
  onMatch?(occurrence: WithAdded<Occurrence>, context: ParseContext): unknown;
}

/** A row of a table that is made at run time. */
export type OptionRow = AnyRow & Readonly<Record<string, unknown>>;

type Field<Row, Name, Otherwise = undefined> = Name extends keyof Row ? Row[Name] : Otherwise;
type TypeOf<Row> = Field<Row, 'type', 'string'>;
type ChoiceOf<Row> = Row extends { readonly choices: readonly (infer Choice)[] } ? Choice : never;
type ItemIn<Row, Types> = Item<TypeOf<Row>, Types, ChoiceOf<Row>>;
type KeyIn<Row, Types> = Item<Field<Row, 'keyType', 'string'>, Types>;
type ResultOf<Row> = Row extends { postProcess(...call: never): infer Result } ? Result : never;

/** The compiler has lost its `kind` or its `type`, as it does in a table that is not `as const`. */
type IsVague<Row> = string extends Field<Row, 'kind'> | TypeOf<Row> ? true : false;

/** A row's value before `postProcess`. */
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

type OffIn<Row> = Field<Row, 'kind'> extends undefined ? Off<Field<Row, 'includeNegative'>> : never;

type ValueOf<Row, Types> =
  IsVague<Row> extends true
    ? unknown
    : Shown<Final<Whole<Row, Types>, ResultOf<Row>, TypeOf<Row>, Types> | Unprocessed<OffIn<Row>, ResultOf<Row>>>;

type BareKeys<Table> = {
  [Key in keyof Table]: [Field<Table[Key], 'nargs'>, undefined] extends ['?', Field<Table[Key], 'const'>] ? Key : never;
}[keyof Table];

export type ArgsOfTable<Table, Types> = string extends keyof Table
  ? Record<string, unknown>
  : { -readonly [Key in keyof Table]: ValueOf<Table[Key], Types> } & MayBeBare<BareKeys<Table>, '?', undefined>;

interface Naming {
  kind?: Kind;
  /** A flag of one character, beside the one that is made from the key. */
  short?: string;
  /** All its flags, in the place of the key's and `short`. */
  flags?: readonly string[];
}

type Valued<Row, Types extends TypeRule, Default> = ValueOptions<TypeRef<Types>, Item<TypeOf<Row>, Types>> & {
  default?: Default;
};

/** What a row of its kind may hold. */
type Allowed<Row, Types extends TypeRule> = Naming &
  Omit<CommonOptions<never, never, unknown>, 'dest'> &
  FlaggedOptions<boolean> &
  (Row extends { readonly kind: 'flag' }
    ? FlagOptions<boolean | null>
    : Row extends { readonly kind: 'count' }
      ? { default?: number }
      : Row extends { readonly kind: 'list' }
        ? Valued<Row, Types, readonly Preset<ItemIn<Row, Types>>[]> & CollectionOptions & ListOnlyOptions
        : Row extends { readonly kind: 'dict' }
          ? Valued<Row, Types, DictDefault<KeyIn<Row, Types>, ItemIn<Row, Types>>> &
              CollectionOptions &
              DictOptions<TypeRef<Types>, Preset<ItemIn<Row, Types>>>
          : Valued<Row, Types, Preset<ItemIn<Row, Types>> | null | Exclude<Field<Row, 'const'>, string>> &
              OptionalOptions<'?', unknown, boolean>);

type CheckedRow<Row, Options, Types> = {
  [Name in keyof Row]: Name extends keyof Options
    ? Options[Name] | undefined
    : PluginOption<Name, keyof Options, Types>;
};

/** The table if it is right, or else what it should be, so that the error is about the one wrong option. */
export type TableOf<Table, Rows, Types extends TypeRule> = [Table] extends [CheckedTable<Table, Types>]
  ? Table & Processing<Rows, Types>
  : NoInfer<CheckedTable<Table, Types>>;

/** One that is made at run time is checked then. */
type CheckedTable<Table, Types extends TypeRule> = string extends keyof Table
  ? unknown
  : {
      [Key in keyof Table]: IsVague<Table[Key]> extends true
        ? unknown
        : CheckedRow<Table[Key], Allowed<Table[Key], Types>, Types>;
    };

/** Infers the rows a second time, without their inline functions, so that a `postProcess` knows its parameter. */
type Processing<Rows, Types> = {
  [Key in keyof Rows]: { [Name in keyof Rows[Key]]: Rows[Key][Name] } & AnyRow & {
      postProcess?(
        value: unknown extends Rows[Key] ? unknown : Exclude<Whole<Rows[Key], Types>, undefined>,
        context: ParseContext,
      ): unknown;
    };
};
