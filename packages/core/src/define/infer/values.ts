// The pieces from which an argument's type is inferred: the rules that plugins declare, the spec that a `type` resolves
// to, and what `nargs`, `action`, `default` and `postProcess` make of its values. options.ts explains the type
// parameters.
import type { ActionFunction } from '../../model/definitions.js';
import type { ArgumentOption } from '../../model/hooks.js';
import type { Spec } from '../../model/spec.js';

/**
 * Tells the compiler that `type: Type` resolves to the spec `Resolved`, for a plugin whose type is written out. To
 * derive the spec from what was passed, extend this interface and refer to `this['given']`. It is also the constraint
 * for a parser's second type parameter, in a function that takes any parser.
 * @example
 * ```ts
 * const hex = { fromString: (text: string) => parseInt(text, 16) };
 * const numbers: Plugin<{}, TypeRule<'hex', Spec<number>>> = { name: 'numbers', types: { hex } };
 * const verbose = <Args, Types extends TypeRule>(to: ArgumentParser<Args, Types>) => to.addFlag('--verbose');
 * verbose(parser.use(numbers)).addOptional('--mask', { type: 'hex' });
 * ```
 */
export interface TypeRule<Type = unknown, Resolved = unknown> {
  /** The values of the option `type` that the rule covers. */
  readonly type: Type;
  /** The spec that they resolve to. */
  readonly spec: Resolved;
  /** The exact `type` of one argument. The compiler fills it in before it reads `spec`. */
  readonly given: unknown;
}

/**
 * Tells the compiler that every adder accepts the option `Name`. `OptionRules` does the same with doc comments.
 * @example
 * ```ts
 * const unit = defineArgumentOption('unit', (name: string) => {});
 * const units: Plugin<{}, OptionRule<'unit', string>> = { name: 'units', argumentOptions: [unit] };
 * ```
 */
export interface OptionRule<Name extends string, Value> extends TypeRule<never, never> {
  /** The option's name and type. It exists only for the compiler. */
  readonly option: [Name, Value];
}

/** The options that plugins add to the adders: one optional property for each `OptionRule` in `Types`. */
export type PluginOptions<Types> = {
  [Rule in Types as Rule extends OptionRule<infer Name, unknown> ? Name : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/**
 * One `OptionRule` for each property of an interface. Declare a plugin's argument options this way, and editors show
 * the properties' doc comments in every adder.
 * @example
 * ```ts
 * interface UnitOptions {
 *   // A doc comment here is shown on hover.
 *   unit?: 'm' | 'ft';
 * }
 * const unit = defineArgumentOption('unit', (name: 'm' | 'ft') => {});
 * const units: Plugin<{}, OptionRules<UnitOptions>> = { name: 'units', argumentOptions: [unit] };
 * parser.use(units).addOptional('--height', { type: 'float', unit: 'm' });
 * ```
 */
export type OptionRules<Options> = { [Name in keyof Options]-?: DocumentedRule<Options, Name & string> }[keyof Options];

/** An `OptionRule` that also knows the interface in which its option is declared and documented. */
export interface DocumentedRule<Options, Name extends keyof Options & string> extends OptionRule<
  Name,
  Required<Options>[Name]
> {
  /** The option's declaration, without its type. It exists only for the compiler. */
  readonly declaration?: (declaration: { [Key in keyof Pick<Options, Name>]?: unknown }) => void;
}

/** The options of plugins, with their doc comments. */
export type DocumentedOptions<Types> = {
  [Name in keyof (PluginOptions<Types> & Declarations<Types>)]: PluginOptions<Types>[Name & keyof PluginOptions<Types>];
};

/** The declarations of all the rules, as one type. Inferring a parameter from a union gives the intersection. */
type Declarations<Types> = DeclarationOf<Types> extends (declaration: infer All) => void ? All : unknown;

/** The `declaration` of each rule that has one. */
type DeclarationOf<Rule> = Rule extends unknown ? NonNullable<Rule['declaration' & keyof Rule]> : never;

/**
 * `Options` with the options of plugins. The second member is `never` once `Types` is known, since an editor finds no
 * doc comments in a union. In a generic function, where the first stays undecided, it lets the core's options through.
 */
export type Extended<Options, Types> =
  | ([Extract<Types, { option: unknown }>] extends [never] ? Options : Options & DocumentedOptions<Types>)
  | { generic: Options }[[Types] extends [unknown] ? never : 'generic'];

/** One rule for each of a plugin's `argumentOptions`. */
export type OptionRulesOf<Option> =
  Option extends ArgumentOption<infer Name, infer Value> ? OptionRule<Name, Value> : never;

/** One rule for each entry of a plugin's `types`. */
export type RulesOf<Specs> = { [Name in keyof Specs]: TypeRule<Name, Specs[Name]> }[keyof Specs];

/** The built-in names of types, and the value of each. */
interface Builtins {
  string: string;
  int: number;
  float: number;
  bigint: bigint;
}

/** A function that is given as a `type`. */
export type Convert = (text: string) => unknown;

/** What `type` can be, given the rules of a parser's plugins and registered specs. */
export type TypeRef<Types extends TypeRule> =
  keyof Builtins | Convert | Spec | { readonly argSpec: Spec } | (Types['type'] & NonNullable<unknown>);

/** The names that `type` can be, for an editor to offer. */
export type TypeName<Types> = keyof Builtins | (Types extends TypeRule ? Extract<Types['type'], string> : never);

/**
 * The rules, or `never` inside a generic function, where an unknown `Types` would leave even `'int'` undecided. The
 * compiler answers a question about a rule at once if the rule is wrapped in an object. Rules for options and locals
 * cover no type.
 */
type Known<Type, Types> =
  Boxed<Type, Types> extends { rule: { type: infer Covered } | NonNullable<unknown> | null | undefined }
    ? unknown extends Covered
      ? never
      : [Covered] extends [never]
        ? never
        : Types
    : never;

/** Wraps the rules in an object, but not before `Type` is known. */
type Boxed<Type, Types> = Type extends unknown ? { rule: Types } : never;

/** The specs of the rules that cover `Type`. */
type ByRule<Type, Types> = Types extends TypeRule
  ? Type extends Types['type']
    ? (Types & { readonly given: Type })['spec']
    : never
  : never;

/** The spec that a `type` option resolves to. */
export type SpecOf<Type, Types> = SpecAmong<Type, Known<Type, Types>>;

/**
 * Looks in the order that the parser does: rules, built-in names, a class's `argSpec`, a function, and a spec itself.
 */
type SpecAmong<Type, Types> = [ByRule<Type, Types>] extends [never]
  ? Type extends keyof Builtins
    ? Spec<Builtins[Type]>
    : Type extends { readonly argSpec: infer Own }
      ? Own
      : Type extends (text: string) => infer Value
        ? Spec<Value>
        : Type
  : ByRule<Type, Types>;

/** The same type, without its alias, so that an editor shows `string | undefined` and not one of our names. */
export type Shown<Value> = [Value] extends [infer Same] ? Same : never;

/** The same type, except that `any`, as `JSON.parse` returns, becomes `unknown`. */
export type Safe<Value> = 0 extends 1 & Value ? unknown : Value;

/** One value that the spec `Resolved` gives: one of the choices if the argument or the spec has any. */
export type ItemOf<Resolved, Choice = never> = [Choice] extends [never]
  ? Resolved extends { readonly choices: readonly (infer Own)[] }
    ? Own
    : Resolved extends { fromString(text: string): infer Value }
      ? Safe<Awaited<Value>>
      : unknown
  : Choice;

/**
 * What `default` and `const` may be: a value, or a string to convert. If the values are strings, it must be one of
 * them.
 */
export type Preset<Item> = [Item] extends [string] ? Item : Item | string;

/**
 * The part of a default that reaches the result unconverted, because it is neither a value nor a string, such as
 * `null`.
 */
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

/** What one use of an argument gives, by its `nargs`: an item, an item or `const`, or an array. */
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

/** Whether `addArgument` always gives a value: true for a boolean action, a required option, and most positionals. */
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

/** The part of a default of `addArgument` that the type of the stored value does not cover. */
export type Extra<Default, Value> = Default extends readonly unknown[]
  ? [Extract<Value, unknown[]>] extends [never]
    ? Default
    : never
  : Default extends string
    ? [Value] extends [never]
      ? Default
      : never
    : Passed<Default, Value>;

/** `false`, the value of `--no-x`, if the option has `includeNegative`. */
export type Off<Negative> = Negative extends true ? false : never;

/**
 * `Value` if the argument has no `postProcess` of its own. A spec's `postProcess` does not get the `false` of `--no-x`.
 */
export type Unprocessed<Value, Result> = [Result] extends [never] ? Value : never;

/**
 * What a default or `const` adds to the `choices`, which it need not be among: a string that is none of them gives any
 * `Item`.
 */
export type Outside<Given, Choice, Item> = [Choice] extends [never]
  ? never
  : Given extends readonly (infer Each)[]
    ? Outside<Each, Choice, Item> | Exclude<Extract<Each, Item>, Choice | string>
    : Given extends string
      ? Given extends Choice | `${Extract<Choice, number | bigint | boolean>}`
        ? never
        : Item
      : never;
