// The options of `main`, `singleMain` and `funcParser`, and the checks that catch a misspelt key in them.
import { suggest } from '@spargear/core';
import type {
  Completer,
  HookContext,
  Nargs,
  Occurrence,
  OptionRule,
  ParserOptions,
  Plugin,
  SubcommandOptions,
  TypeRule,
} from '@spargear/core';

/** Any function. */
export type AnyFunction = (...args: never) => unknown;
/** Any plugin, whichever types and options it adds. */
export type AnyPlugin = Plugin<unknown, TypeRule>;

/** What the core takes as `type`: a name, a function of the text, a spec, a class, or whatever a plugin resolves. */
export type CoreType = string | ((text: string) => unknown) | object;

/** The argument types and options that a plugin adds to a parser. */
export type TypesOf<Used> = Used extends Plugin<unknown, infer Types extends TypeRule> ? Types : never;

/** The options that plugins add to every argument, such as `env`, each with the type of its value. */
type PluginOptions<Types> = {
  [Rule in Types as Rule extends OptionRule<infer Name, unknown> ? Name : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/**
 * Changes how one parameter, or one property of an options object, appears on the command line. All but `positional`,
 * `name`, `short` and `skip` are passed on to the core's `addOptional`, `addFlag`, `addList` and so on.
 * @example
 * ```ts
 * const copy = (from: string, retries = 3) => `copying ${from}, ${retries} tries`;
 * const params = { from: { positional: true }, retries: { short: 'n', type: 'int' } };
 * await singleMain(import.meta.url, copy, { params });
 * ```
 */
export interface ParamOverrides {
  /** Takes the value by position, as in `copy a.txt`, and not after a flag. Default: only for a rest parameter. */
  positional?: boolean;
  /** The name on the command line, without dashes. Default: the parameter's name in kebab-case. */
  name?: string;
  /** The letter of the short flag, or `false` for none. Default: the name's first letter, if that is free. */
  short?: string | false;
  /**
   * Reads the value in place of the declared type: a name such as `'int'`, a function of the text, or a spec. For a
   * list or a dict, it reads each value. Any other type, such as a tuple or `T | T[]`, is then read from one word. The
   * result is not checked against the parameter's type.
   */
  type?: CoreType;
  /** The only values that are allowed. Help lists them, and tab completion offers them. */
  choices?: readonly unknown[];
  /** The text in help. Default: the parameter's `@param` tag, or the property's doc comment. */
  help?: string;
  /** The placeholder for the value in help, such as `FILE`. For a tuple, an array names each value. */
  metavar?: string | readonly string[];
  /** Keeps the argument out of help, tab completion and generated docs. It still works. Default `false`. */
  hidden?: boolean;
  /** What tab completion offers for the value: `'files'`, `'directories'`, or a function that lists candidates. */
  completer?: Completer;
  /**
   * Keeps the parameter off the command line. The function gets `default` if you give one, and otherwise `undefined`,
   * or `null` for a `T | null`. Default `false`.
   */
  skip?: boolean;
  /** The value to pass when the argument is absent, in place of the function's own default. */
  default?: unknown;
  /** Whether leaving the argument out is a usage error. Default: `true` unless the parameter is optional. */
  required?: boolean;
  /** Shows the value as `***` in error messages, and keeps its default out of help. Default `false`. */
  secret?: boolean;
  /** Warns when the argument is used. A string is added to the warning. Default: a property's `@deprecated` tag. */
  deprecated?: boolean | string;
  /** The key of the value in the result of `funcParser`'s `parseArgs()`. Default: the name in camelCase. */
  dest?: string;
  /** Also accepts the option after a subcommand that you add to `funcParser`'s parser. Default `false`. */
  global?: boolean;
  /** More flags for the same option, such as `['--colour']`, which help does not show. */
  hiddenFlags?: readonly string[];
  /** Like `hiddenFlags`, but using one prints a warning that names the current flag. */
  deprecatedFlags?: readonly string[];
  /** Lets another option win when an abbreviation, such as `--ver`, fits both. */
  yieldAbbrev?: boolean;
  /** How many words the argument takes each time: a number, `'?'` (0 or 1), `'*'` (any) or `'+'` (1 or more). */
  nargs?: Nargs;
  /** The value when an option with `nargs: '?'` is given without a word. */
  const?: unknown;
  /** Takes a value only in the form `--name=value`, and never from the next word. Default `false`. */
  requireEquals?: boolean;
  /** Takes the next word as the value even if it starts with a dash. Default `false`. */
  allowDash?: boolean;
  /** Whether a boolean also has a `--no-…` form. Default `true`. */
  includeNegative?: boolean;
  /** Splits each word of a list or a dict at this text, so that `--tags a,b` gives two items. */
  separator?: string;
  /**
   * With `false`, the values that are given are added to a list's or a dict's `default`. Default `true`: they replace
   * it.
   */
  strictDefault?: boolean;
  /** Reads the keys of a `Record` or a `Map` in place of their declared type. */
  keyType?: CoreType;
  /** The placeholder for a dict's key in help. Default `KEY`. */
  keyMetavar?: string;
  /** For a positional list: collects the rest of the command line, options included, to forward it. */
  passthrough?: boolean;
  /** For a positional list: takes only the words after `--`. */
  afterDashes?: boolean;
  /**
   * Transforms the value once parsing is done, and its result goes to the function as it is. It gets a list or a set as
   * an array, and a dict as a `Map`.
   */
  postProcess?(value: unknown, context: HookContext): unknown;
  /** Is called each time the argument is found on the command line, while parsing is still going on. */
  onMatch?(occurrence: Occurrence, context: HookContext): unknown;
}

/** The overrides that this package acts on itself. */
export const OWN_OVERRIDES = { positional: true, name: true, short: true, skip: true } as const;

/** The overrides that are passed on to the core. The type makes the compiler check that none is missing. */
const CORE_OVERRIDES: Record<Exclude<keyof ParamOverrides, keyof typeof OWN_OVERRIDES>, true> = {
  type: true,
  choices: true,
  help: true,
  metavar: true,
  hidden: true,
  completer: true,
  default: true,
  required: true,
  secret: true,
  deprecated: true,
  dest: true,
  global: true,
  hiddenFlags: true,
  deprecatedFlags: true,
  yieldAbbrev: true,
  nargs: true,
  const: true,
  requireEquals: true,
  allowDash: true,
  includeNegative: true,
  separator: true,
  strictDefault: true,
  keyType: true,
  keyMetavar: true,
  passthrough: true,
  afterDashes: true,
  postProcess: true,
  onMatch: true,
};

/** Lists the options that plugins add to every argument, such as `env`. */
export function pluginOptionsOf(plugins: readonly AnyPlugin[] = []): string[] {
  return plugins.flatMap(({ argumentOptions }) => argumentOptions?.map(({ name }) => name) ?? []);
}

/** Words the error for a misspelt override. The core would reject it too, but only once its command is chosen. */
export function unknownOverrideError(overrides: ParamOverrides, pluginOptions: readonly string[]): string | undefined {
  const known = [...Object.keys(OWN_OVERRIDES), ...Object.keys(CORE_OVERRIDES), ...pluginOptions];
  return unknownKeyError(overrides, known, 'there is no override', "; one of a plugin's needs it in plugins");
}

/** The overrides of a function's parameters, by name. */
export type Params<Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]> = Readonly<
  Record<string, ParamOverrides & PluginOptions<TypesOf<Plugins[number]>>>
>;

/** The options that `main`, `singleMain` and `funcParser` all take, beside those of `ArgumentParser`. */
export interface SharedOptions<Plugins> extends Omit<ParserOptions, 'parents' | 'prefixChars'> {
  /** The command-line arguments to parse. Default: those of the process. */
  argv?: readonly string[];
  /**
   * The plugins to use, such as `specs()` for `Date` and `URL` parameters. They are added before the parameters, so
   * they keep their own flags. Write the array in place, or `as const`, to get their options typed in `params`.
   */
  plugins?: Plugins;
  /**
   * How to read your own types, by the name of the type: each with a class, a spec, a function of the text, or a name
   * such as `'int'`.
   * @example
   * ```ts
   * type Code = string;
   * const fly = (to: Code) => to;
   * await singleMain(import.meta.url, fly, { types: { Code: (text: string) => text.toUpperCase() } });
   * ```
   */
  types?: Readonly<Record<string, CoreType>>;
  /**
   * The parsed content of a file from `spargear-func build`, for a program that is bundled into a single file. Default:
   * `NAME.signatures.json` beside the program if there is one, and otherwise the program's source.
   */
  signatures?: unknown;
}

/** The options of `singleMain` and `funcParser`. Those of `ArgumentParser`, such as `prog`, are accepted too. */
export interface FuncOptions<
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends SharedOptions<Plugins> {
  /**
   * Changes how parameters appear on the command line. Each key is the name of a parameter or of a property of an
   * options object. Write `'options.port'` to tell two of one name apart. An unknown key is an error.
   */
  params?: Params<NoInfer<Plugins>>;
}

/** Changes one of `main`'s commands or groups. The options of `addParser`, such as `aliases`, are accepted too. */
export interface CommandOverrides<
  Functions = Record<string, unknown>,
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends Omit<SubcommandOptions, 'parents' | 'prefixChars'> {
  /** The command's name. Default: its key in kebab-case. */
  name?: string;
  /** For a function: changes how its parameters appear on the command line, by their names. */
  params?: Params<Plugins>;
  /** For a group: changes the commands in it, by their keys. */
  commands?: OverridesFor<Functions, Plugins>;
}

/** The overrides for each key of an object of functions. */
type OverridesFor<Functions, Plugins extends readonly AnyPlugin[]> = {
  readonly [Key in keyof Functions]?: CommandOverrides<NonNullable<Functions[Key]>, Plugins>;
};

/** The options of `main`. Those of `ArgumentParser`, such as `prog` and `version`, are accepted too. */
export interface MainOptions<
  Functions = Record<string, unknown>,
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends SharedOptions<Plugins> {
  /**
   * Changes commands and groups, by their keys in the object of functions. An unknown key is an error.
   * @example
   * ```ts
   * const remove = (name: string) => `removed ${name}`;
   * const commands = { remove: { aliases: ['rm'], params: { name: { positional: true } } } };
   * await main(import.meta.url, { remove }, { commands });
   * ```
   */
  commands?: OverridesFor<Functions, NoInfer<Plugins>>;
}

/** Words the error for the first key that is not `known`, which would otherwise be ignored in silence. */
export function unknownKeyError(
  given: object,
  known: readonly string[],
  prefix: string,
  hint = '',
): string | undefined {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown === undefined) return undefined;
  const meant = suggest(unknown, known);
  return `${prefix} '${unknown}'${meant ? `; did you mean '${meant}'?` : hint}`;
}

/** Reads an own property, so that a key such as `constructor` finds nothing inherited. */
export function own<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
