// The signatures: what the checker learns about a module's functions, as plain JSON. Users ship them, so this is a
// stored format. A change needs a new `FORMAT`, and all earlier formats must keep their meaning.
import type { PluginTypeName } from '../plugin-types.js';

/**
 * The current format. Each only adds to the one before:
 * - 2 added groups, tuples and unions.
 * - 3 added alternatives and overloads. From then on, an optional parameter that cannot be read is left out.
 * - 4 added documented defaults, the groups of Node's own modules, and choices such as `'4' | 4`. From then on, a command
 *   takes the arguments of several overloads.
 */
export const FORMAT = 4;

/** The format that added each field, from 3 on. An older file is not stale for lacking them. */
export const ADDED_IN: Readonly<Record<string, number>> = {
  ...{ alternatives: 3, hasSpec: 3, missing: 3, nullable: 3, overloads: 3 },
  ...{ documentedDefault: 4, fromLibrary: 4, named: 4, takesNoText: 4 },
};

/** How the `problem` starts that formats 1 and 2 stored for an overloaded function. */
export const OVERLOADED_PROBLEM = 'it is overloaded';

/**
 * The prefix that the compiler gives a property whose key is a symbol. The name ends in a number that varies by run.
 */
export const SYMBOL_KEY = '__@';

export interface Signatures extends Members {
  readonly format: number;
  /** The file that was read: the module itself, its source or its declarations. */
  readonly source: string;
}

/** The functions and groups that a module passes or exports, or that a group holds. */
export interface Members {
  readonly functions: readonly Signature[];
  readonly groups?: readonly Group[];
  /** The keys of objects that are not groups, even if they hold functions. */
  readonly omitted?: readonly string[];
  /** Present if the members include a module's exports. It lists the keys that the call itself names beside those. */
  readonly named?: readonly string[];
}

/** An object, a module or an instance, whose functions are commands. */
export interface Group extends Members {
  readonly use: 'command' | 'export';
  /**
   * The group's key in its parent. Absent for an instance that is itself passed to `main`, and for an exported class.
   */
  readonly key?: string;
  readonly className?: string;
  /** The first format that has this group. Earlier ones list its key as omitted. */
  readonly since?: 4;
  readonly description?: string;
  readonly deprecated?: string | true;
  readonly problem?: string;
}

/** One function. */
export interface Signature {
  /** Whether the function is passed to `main`, passed by itself, or only exported or in scope under `key`. */
  readonly use: 'command' | 'single' | 'export';
  readonly key?: string;
  /** The value that the function's `name` property is expected to have. */
  readonly name: string;
  readonly description?: string;
  readonly deprecated?: string | true;
  /** Empty if the function has `overloads`. */
  readonly parameters: readonly Parameter[];
  readonly overloads?: readonly Overload[];
  /** Set if the function is declared by an installed package or by the runtime. */
  readonly fromLibrary?: true;
  /** Why the function cannot be a command, and the remedy. */
  readonly problem?: string;
}

export type Overload = Pick<Signature, 'description' | 'parameters'>;

/** A parameter, or a property of an options object. */
export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** Set if the parameter may be `undefined`, or has a default. */
  readonly optional?: true;
  /** Set if the parameter may be `null`, and is not optional. */
  readonly nullable?: true;
  readonly rest?: true;
  readonly help?: string;
  readonly deprecated?: string | true;
  /** The default, as help shows it. */
  readonly default?: string;
  /** The default in an optional property's `@default` tag. Help shows it if there is no `default`. */
  readonly documentedDefault?: string;
  /**
   * A property's value in the default of the whole object, as in `options = { port: 80 }`. That default does not apply
   * once any property is given, so the other properties are filled in from here.
   */
  readonly fallback?: unknown;
  /** Set if the default of the whole object has a value for this property that is not a constant. */
  readonly computed?: true;
}

export type Literal = string | number | boolean | { readonly bigint: string };

/** The words that a user may type, each with the value that the function gets for it. */
export type Choices = readonly (readonly [word: string, value: Literal])[];

export type Type = Shape & {
  /** The names of the type, outermost alias first, by which the `types` option can refer to it. */
  readonly names?: readonly string[];
  /** Narrower types to read instead if this one cannot be read, simplest first. */
  readonly alternatives?: readonly Type[];
  /** Set if no type was declared, or its declaration was not found. Such a parameter is never left out silently. */
  readonly missing?: true;
  /** The first format that has this alternative. */
  readonly since?: 4;
};

export type Shape =
  | { readonly kind: 'string' | 'number' | 'int' | 'bigint' | 'boolean' }
  /** `number | bigint`. */
  | { readonly kind: 'numeric' }
  | { readonly kind: 'choice'; readonly choices: Choices }
  | UnionOf<Type>
  | TupleOf<Type>
  | { readonly kind: 'plugin'; readonly name: PluginTypeName }
  | ClassShape
  | { readonly kind: 'array' | 'set'; readonly item: Type }
  | { readonly kind: 'map' | 'record'; readonly key: Type; readonly item: Type; readonly needs?: readonly string[] }
  | { readonly kind: 'object'; readonly text: string; readonly properties: readonly Parameter[] }
  | { readonly kind: 'unsupported'; readonly text: string }
  | { readonly kind: 'untyped' };

export interface ClassShape {
  readonly kind: 'class';
  readonly name: string;
  /** Absent if the class cannot be imported. */
  readonly home?: ClassHome;
  /** Set if the class has a `static argSpec`. */
  readonly hasSpec?: true;
  /** Set if its constructor takes neither a string nor a number, and so cannot serve to convert a word. */
  readonly takesNoText?: true;
}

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
  /** How many of the items are required. */
  readonly least: number;
  /** Set if the last item stands for any number of values. */
  readonly variadic?: true;
}

/** Where a class can be imported from at run time. */
export interface ClassHome {
  /** A package, a path that starts with a dot and is relative to the source, or `''` for the module itself. */
  readonly module: string;
  readonly export: string;
  /** Set if the module may be paused at the top-level `await` that is running the command line. */
  readonly waits?: true;
}
