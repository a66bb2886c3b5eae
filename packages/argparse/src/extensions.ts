// What argparse lacks: plugins, specs and the plain adders. The core does the work; this file keeps its arguments.
import { type Argument, ArgumentParser as CoreParser, DefinitionError, type Spec } from '@spargear/core';
import { Action } from './action.js';
import { SUPPRESS } from './constants.js';
import type { ActionConstructorOptions } from './options.js';
import type { ArgumentParser } from './parser.js';
import { camelCase, type Keywords } from './python.js';

export type Adder =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** A core parser or group, for calls whose options are known only at run time. */
export type Adders = Record<Adder, (...call: unknown[]) => unknown>;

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

export function blankParser(parser: ArgumentParser, parents: readonly CoreParser[]): CoreParser {
  return new CoreParser({ addHelp: false, prefixChars: parser.prefix_chars, parents });
}

/** Adds an argument to a throwaway core parser, to have it checked and to learn what its spec fills in. */
export function tryOut(parser: ArgumentParser, adder: Adder, call: unknown[], unclaimed?: Spec): Argument {
  const trial = blankParser(parser, extensionsOf(parser));
  if (unclaimed) trial.use({ name: 'argparse', resolveType: () => unclaimed });
  try {
    (trial as unknown as Adders)[adder](...call);
  } catch (cause) {
    throw cause instanceof DefinitionError ? new TypeError(cause.message, { cause }) : cause;
  }
  return trial.definition.arguments.at(-1)!;
}

/** The core's spec for a type, or `undefined` for one that argparse itself would convert. */
export function specFor(parser: ArgumentParser, type: unknown): Spec | undefined {
  if (type === undefined || type === null || parser._registry_get('type', type) !== undefined) return undefined;
  const isFunction = typeof type === 'function' && !('argSpec' in type);
  if (isFunction && extensionsOf(parser).length === 0) return undefined;
  // A function stays argparse's unless a plugin or a registered spec claims it.
  const unclaimed = isFunction ? { fromString: String } : undefined;
  const { spec } = tryOut(parser, 'addPositional', ['value', { type: coreSpecOf(type) }], unclaimed);
  return spec === unclaimed ? undefined : spec;
}

/** The core's form of a spec that is written in snake_case. Any other type stays as it is. */
export function coreSpecOf(type: unknown): unknown {
  const spec = (typeof type === 'function' && 'argSpec' in type ? type.argSpec : type) as Keywords | undefined;
  const methods = ['from_string', 'post_process', 'before_close'];
  const renamed = methods.filter((name) => typeof spec === 'object' && typeof spec?.[name] === 'function');
  if (renamed.length === 0) return type;
  const renamedSpec = Object.create(spec!) as Keywords;
  for (const name of renamed) renamedSpec[camelCase(name)] ??= (spec![name] as () => unknown).bind(spec);
  return renamedSpec;
}

/** Whether the core would take this default. One that it would not, such as `null` for a list, stays in the namespace. */
export function suitsCore(adder: Adder, value: unknown): boolean {
  if (value === undefined || value === SUPPRESS) return true;
  if (adder === 'addFlag') return typeof (value ?? false) === 'boolean';
  if (adder === 'addDict') return typeof value === 'string' || (Object(value) === value && !Array.isArray(value));
  return (adder !== 'addList' && adder !== 'addPositionalList') || typeof value === 'string' || Array.isArray(value);
}

export const HIDDEN = '***';

export function isSecret(action: Action): boolean {
  return Boolean(action.coreOptions?.['secret']);
}

/** argparse hides things by giving them this value. */
export function unlessSuppressed<Value>(value: Value): Value | undefined {
  return value === SUPPRESS ? undefined : value;
}
