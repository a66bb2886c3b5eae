// What argparse lacks: plugins, specs and the plain adders. The core does the work; this file keeps its arguments.
import { ArgumentParser as CoreParser } from '@spargear/core';
import { Action } from '../classes/action.js';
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
