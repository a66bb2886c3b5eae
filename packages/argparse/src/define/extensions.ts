// What argparse lacks: plugins, specs and the plain adders. The core does the work; this file keeps its arguments.
import { type Argument, ArgumentParser as CoreParser, DefinitionError, type Spec } from '@spargear/core';
import { Action, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { SUPPRESS } from '../classes/constants.js';
import type { ActionConstructorOptions } from '../classes/options.js';
import type { ArgumentParser } from '../classes/shapes.js';
import type { Keywords } from '../python.js';

export type Adder =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** A core parser or group, for calls whose options are known only at run time. */
export type Adders = Record<Adder | 'addOptions', (...call: unknown[]) => unknown>;

/** An argument that the core converts, stores and defaults. Only its final value reaches the namespace. */
export class CoreAction extends Action {
  constructor(
    options: ActionConstructorOptions,
    readonly adder: Adder,
    /** The options that are not fields of an action, in the core's spelling. */
    override readonly coreOptions: Keywords,
  ) {
    super(options);
  }
}

/** The core parsers that hold the plugins and specs of a parser and of the commands above it, outermost first. */
export function extensionsOf(parser: ArgumentParser | undefined): CoreParser[] {
  return parser ? [...extensionsOf(parser._origin?.parser), ...(parser._extensions ? [parser._extensions] : [])] : [];
}

export function emptyCoreParser(parser: ArgumentParser, parents: readonly CoreParser[]): CoreParser {
  return new CoreParser({ addHelp: false, prefixChars: parser.prefix_chars, parents });
}

/** argparse hides things by giving them this value. */
export function unlessSuppressed<Value>(value: Value): Value | undefined {
  return value === SUPPRESS ? undefined : value;
}

/** Adds an argument to a throwaway core parser, to have it checked and to learn what its spec fills in. */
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

/** Whether the core would take this default. One that it would not, such as `null` for a list, stays in the namespace. */
export function coreAcceptsDefault(adder: Adder, value: unknown): boolean {
  if (value === undefined || value === SUPPRESS) return true;
  if (adder === 'addFlag') return typeof (value ?? false) === 'boolean';
  if (adder === 'addDict') return typeof value === 'string' || value instanceof Map || isPlainObject(value);
  return (adder !== 'addList' && adder !== 'addPositionalList') || typeof value === 'string' || Array.isArray(value);
}

function isPlainObject(value: unknown): boolean {
  return value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

/** Those that it has, as options of the core's, and with their dashes. */
export function unlistedFlagsOf(argument: Argument): Record<string, string[]> {
  return Object.fromEntries(
    UNLISTED_FLAG_OPTIONS.filter((key) => argument[key].length > 0).map((key) => [key, [...argument[key]]]),
  );
}
