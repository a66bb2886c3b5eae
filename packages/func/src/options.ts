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

export type AnyFunction = (...args: never) => unknown;
export type AnyPlugin = Plugin<unknown, TypeRule>;

/** What the core takes as `type`: a name, a function of the text, a spec, a class, or whatever a plugin resolves. */
export type CoreType = string | ((text: string) => unknown) | object;

/** The types and the options that plugins bring. */
export type TypesOf<Used> = Used extends Plugin<unknown, infer Types extends TypeRule> ? Types : never;

/** The options that plugins add to every adder, such as `env`. */
type PluginOptions<Types> = {
  [Rule in Types as Rule extends OptionRule<infer Name, unknown> ? Name : never]?: Rule extends OptionRule<
    string,
    infer Value
  >
    ? Value
    : never;
};

/**
 * Changes how one parameter, or one property of an options object, appears on the command line.
 * All but `positional`, `name`, `short` and `skip` go to the core's adder, and mean what they do there.
 */
export interface ParamOverrides {
  /** Takes it by position instead of by flag. */
  positional?: boolean;
  /** Its name on the command line, without dashes. */
  name?: string;
  /** The letter of its short flag, or `false` for none. */
  short?: string | false;
  /** Reads the value instead of the declared type. For a list or a dict, it reads each value; a tuple, from one word. */
  type?: CoreType;
  choices?: readonly unknown[];
  help?: string;
  /** Stands for the value in help. For a tuple, an array names each value. */
  metavar?: string | readonly string[];
  hidden?: boolean;
  completer?: Completer;
  /** Keeps it off the command line. The function gets `default`, or else what it would for an absent argument. */
  skip?: boolean;
  /** Takes the place of the function's own default. */
  default?: unknown;
  required?: boolean;
  secret?: boolean;
  deprecated?: boolean | string;
  dest?: string;
  global?: boolean;
  hiddenFlags?: readonly string[];
  deprecatedFlags?: readonly string[];
  yieldAbbrev?: boolean;
  nargs?: Nargs;
  const?: unknown;
  requireEquals?: boolean;
  allowDash?: boolean;
  includeNegative?: boolean;
  separator?: string;
  strictDefault?: boolean;
  keyType?: CoreType;
  keyMetavar?: string;
  passthrough?: boolean;
  afterDashes?: boolean;
  /** Gets a list as an array and a dict as a `Map`. Its result goes to the function as it is. */
  postProcess?(value: unknown, context: HookContext): unknown;
  onMatch?(occurrence: Occurrence, context: HookContext): unknown;
}

const OVERRIDES =
  'positional name short type choices help metavar hidden completer skip default required secret deprecated dest ' +
  'global hiddenFlags deprecatedFlags yieldAbbrev nargs const requireEquals allowDash includeNegative separator ' +
  'strictDefault keyType keyMetavar passthrough afterDashes postProcess onMatch';

/** The core would refuse a misspelt override too, but only once its command is chosen. */
export function overrideNamesWith(plugins: readonly AnyPlugin[]): string[] {
  const added = plugins.flatMap(({ argumentOptions = [] }) => argumentOptions.map(({ name }) => name));
  return [...OVERRIDES.split(' '), ...added];
}

export type Params<Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]> = Readonly<
  Record<string, ParamOverrides & PluginOptions<TypesOf<Plugins[number]>>>
>;

export interface SharedOptions<Plugins> extends Omit<ParserOptions, 'parents' | 'prefixChars'> {
  /** The words to parse. By default, the process's. */
  argv?: readonly string[];
  /** Added before the parameters, so they resolve types and keep their own flags. */
  plugins?: Plugins;
  /**
   * What reads each type, by the type's name.
   * @example types: { Point, Port: portSpec, Path: 'path' }
   */
  types?: Readonly<Record<string, CoreType>>;
  /** The parsed contents of a file from `spargear-func build`, for a program that carries them inside. */
  signatures?: unknown;
}

/** For `singleMain` and `funcParser`. Also takes the options of the core's `ArgumentParser`. */
export interface FuncOptions<
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends SharedOptions<Plugins> {
  /** By the name of a parameter or a property. `'options.port'` tells two of one name apart. */
  params?: Params<NoInfer<Plugins>>;
}

/** Changes one of `main`'s commands, or a group of them. Also takes the options of the core's `addParser`. */
export interface CommandOverrides<
  Functions = Record<string, unknown>,
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends Omit<SubcommandOptions, 'parents' | 'prefixChars'> {
  /** By default, the function's key in kebab-case. */
  name?: string;
  /** For a function. */
  params?: Params<Plugins>;
  /** For a group, by the keys in it. */
  commands?: OverridesFor<Functions, Plugins>;
}

type OverridesFor<Functions, Plugins extends readonly AnyPlugin[]> = {
  readonly [Key in keyof Functions]?: CommandOverrides<NonNullable<Functions[Key]>, Plugins>;
};

/** For `main`. Also takes the options of the core's `ArgumentParser`. */
export interface MainOptions<
  Functions = Record<string, unknown>,
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends SharedOptions<Plugins> {
  /** By the key of a function or a group. */
  commands?: OverridesFor<Functions, NoInfer<Plugins>>;
}

/** An override under a misspelt key would otherwise do nothing, silently. */
export function unknownKeyError(given: object, known: readonly string[], prefix: string): string | undefined {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown === undefined) return undefined;
  const meant = suggest(unknown, known);
  return `${prefix} '${unknown}'${meant ? `; did you mean '${meant}'?` : ''}`;
}

export function own<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
