// What the checker learns of a module's functions, as plain JSON. Users ship it, so it is a stored format:
// a change that an older reader would misread needs a new FORMAT, and the earlier ones must still be read.
import type { PluginTypeName } from '../plugin-types.js';

/**
 * Each format only adds to the one before. Format 2 added groups, tuples and unions, and format 3 the fields below.
 * From format 3 on, what has no readable type or alternative is known to be of no use on a command line.
 */
export const FORMAT = 3;

export const ADDED_IN_FORMAT_3 = ['alternatives', 'hasSpec', 'missing', 'nullable', 'overloads'];

/** How the checker starts the name of a property whose key is a symbol. It ends in a number that varies by run. */
export const SYMBOL_KEY = '__@';

export interface Signatures extends Members {
  readonly format: number;
  /** The file that was read: the module itself, its source or its declarations. */
  readonly source: string;
}

/** What a module passes to us or exports, or what a group holds. */
export interface Members {
  readonly functions: readonly Signature[];
  readonly groups?: readonly Group[];
  /** The keys of objects that are no commands, whatever they hold. */
  readonly omitted?: readonly string[];
}

/** An object, a module or an instance, whose functions are commands. */
export interface Group extends Members {
  readonly use: 'command' | 'export';
  /** Absent for an instance that is itself passed to `main`, and for an exported class. */
  readonly key?: string;
  readonly className?: string;
  readonly description?: string;
  readonly deprecated?: string | true;
  readonly problem?: string;
}

export interface Signature {
  /** Passed to `main` under `key`, passed by itself, or only known to the module, as `key`. */
  readonly use: 'command' | 'single' | 'export';
  readonly key?: string;
  /** What its `name` property should be. */
  readonly name: string;
  readonly description?: string;
  readonly deprecated?: string | true;
  /** None if it is overloaded. */
  readonly parameters: readonly Parameter[];
  readonly overloads?: readonly Pick<Signature, 'description' | 'parameters'>[];
  /** Why it cannot be a command, and the remedy. */
  readonly problem?: string;
}

/** A parameter, or a property of an options object. */
export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** It may be `undefined`, or has a default. */
  readonly optional?: true;
  /** It is not optional, and may be `null`. */
  readonly nullable?: true;
  readonly rest?: true;
  readonly help?: string;
  readonly deprecated?: string | true;
  /** The default, as help shows it. */
  readonly default?: string;
  /** A property's value in the default of the whole object, which no longer applies once any property is given. */
  readonly fallback?: unknown;
  /** That default has a value for it, but only running the code would tell which. */
  readonly computed?: true;
}

export type Literal = string | number | boolean | { readonly bigint: string };

export type Choices = readonly (readonly [word: string, value: Literal])[];

export type Type = Shape & {
  /** What the type is called, outermost alias first, for the `types` option. */
  readonly names?: readonly string[];
  /** Types whose values it accepts, simplest first, for when it cannot be read itself. */
  readonly alternatives?: readonly Type[];
  /** Nobody declared it, or its declaration was not found. It may have been meant for the command line. */
  readonly missing?: true;
};

export type Shape =
  | { readonly kind: 'string' | 'number' | 'int' | 'bigint' | 'boolean' }
  /** `number | bigint`. */
  | { readonly kind: 'numeric' }
  | { readonly kind: 'choice'; readonly choices: Choices }
  | UnionOf<Type>
  | TupleOf<Type>
  | { readonly kind: 'plugin'; readonly name: PluginTypeName }
  | { readonly kind: 'class'; readonly name: string; readonly home?: ClassHome; readonly hasSpec?: true }
  | { readonly kind: 'array' | 'set'; readonly item: Type }
  | { readonly kind: 'map' | 'record'; readonly key: Type; readonly item: Type; readonly needs?: readonly string[] }
  | { readonly kind: 'object'; readonly text: string; readonly properties: readonly Parameter[] }
  | { readonly kind: 'unsupported'; readonly text: string }
  | { readonly kind: 'untyped' };

/** Some literals, and the one type that reads every other word. */
export interface UnionOf<Other> {
  readonly kind: 'union';
  readonly text: string;
  readonly choices: Choices;
  readonly other: Other;
}

export interface TupleOf<Item> {
  readonly kind: 'tuple';
  readonly text: string;
  readonly items: readonly { readonly label?: string; readonly type: Item }[];
  /** How many of the items must be given. */
  readonly least: number;
  /** The last item stands for any number of values. */
  readonly variadic?: true;
}

/** Where a class can be had at run time. */
export interface ClassHome {
  /** A package, a path that starts with a dot and is relative to the source, or `''` for the module itself. */
  readonly module: string;
  readonly export: string;
  /** The module may be held up by the top-level `await` that is running the command line. */
  readonly waits?: true;
}
