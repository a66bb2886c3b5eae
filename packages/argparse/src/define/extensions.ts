// The link to the core for what argparse lacks: plugins, specs and adders such as `add_list`. A parser keeps its
// plugins and specs in a core parser, its `_extensions`, and a new argument is tried on a copy of that to validate it.
import { type Argument, ArgumentParser as CoreParser, DefinitionError, type Spec } from '@spargear/core';
import { Action, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { SUPPRESS } from '../classes/constants.js';
import type { ActionConstructorOptions } from '../classes/options.js';
import type { ArgumentParser } from '../classes/shapes.js';
import type { Keywords } from '../python.js';

/** The core's methods that add one argument. */
export type Adder =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** A core parser or group, loosely typed for calls whose options are known only at run time. */
export type Adders = Record<Adder | 'addOptions', (...call: unknown[]) => unknown>;

/**
 * An argument that the core converts, stores and gives its default. Only its final value is copied to the namespace.
 */
export class CoreAction extends Action {
  constructor(
    options: ActionConstructorOptions,
    readonly adder: Adder,
    /** The options that are not fields of an `Action`, in the core's camelCase. */
    override readonly coreOptions: Keywords,
  ) {
    super(options);
  }
}

/** The core parsers that hold the plugins and specs of a parser and of the commands above it, outermost first. */
export function extensionsOf(parser: ArgumentParser | undefined): CoreParser[] {
  return parser ? [...extensionsOf(parser._origin?.parser), ...(parser._extensions ? [parser._extensions] : [])] : [];
}

/** Creates a core parser that has nothing but what it inherits from `parents`. */
export function emptyCoreParser(parser: ArgumentParser, parents: readonly CoreParser[]): CoreParser {
  return new CoreParser({ addHelp: false, prefixChars: parser.prefix_chars, parents });
}

/** Turns `SUPPRESS`, argparse's marker for something hidden or absent, into `undefined`. */
export function unlessSuppressed<Value>(value: Value): Value | undefined {
  return value === SUPPRESS ? undefined : value;
}

/**
 * Adds an argument to a throwaway core parser that has the same plugins, and returns the core's definition of it. This
 * validates the options, and shows what a spec fills in. `fallbackSpec` is used for a type that no plugin resolves.
 */
export function probeArgument(
  parser: ArgumentParser,
  adder: keyof Adders,
  call: unknown[],
  fallbackSpec?: Spec,
): Argument {
  const probe = emptyCoreParser(parser, extensionsOf(parser));
  if (fallbackSpec) probe.use({ name: 'argparse', resolveType: () => fallbackSpec });
  try {
    (probe as unknown as Adders)[adder](...call);
  } catch (cause) {
    throw cause instanceof DefinitionError ? new TypeError(cause.message, { cause }) : cause;
  }
  return probe.definition.arguments.at(-1)!;
}

/**
 * Whether an adder accepts this default. Any other default, such as `null` for a list, is kept in the namespace only.
 */
export function coreAcceptsDefault(adder: Adder, value: unknown): boolean {
  if (value === undefined || value === SUPPRESS) return true;
  if (adder === 'addFlag') return typeof (value ?? false) === 'boolean';
  if (adder === 'addDict') return typeof value === 'string' || value instanceof Map || isPlainObject(value);
  return (adder !== 'addList' && adder !== 'addPositionalList') || typeof value === 'string' || Array.isArray(value);
}

function isPlainObject(value: unknown): boolean {
  return value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

/** An argument's hidden and deprecated flags, with their dashes, as core options. Empty lists are left out. */
export function unlistedFlagsOf(argument: Argument): Record<string, string[]> {
  return Object.fromEntries(
    UNLISTED_FLAG_OPTIONS.filter((key) => argument[key].length > 0).map((key) => [key, [...argument[key]]]),
  );
}
