// An adder's call in terms of argparse's actions and nargs, and the checks that all adders share.
import { DefinitionError } from '../errors/classes.js';
import type { Argument } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type { AnyOptions } from '../model/options.js';
import type { Spec } from '../model/spec.js';

export interface Shape {
  action: Argument['action'];
  nargs: Nargs | undefined;
  /** Applies when the options give none. */
  default?: unknown;
  help?: string;
  /** A list or dict: given values replace the default, and required means not empty. */
  collection?: boolean;
  negatable?: boolean;
  /** It has no key in the result. */
  valueless?: boolean;
}

export interface Setting {
  spec: Spec;
  positional: boolean;
  /** The call, for errors. */
  where: string;
}

export const COMMON = 'dest help hidden secret deprecated postProcess onMatch default required';
export const VALUE = 'type choices metavar completer nargs';
export const FLAGGED = 'global yieldAbbrev hiddenFlags deprecatedFlags';
export const COLLECTION = `${COMMON} ${VALUE} ${FLAGGED} separator strictDefault allowDash`;
export const GENERAL = `${COMMON} ${FLAGGED} action usage`;
const CORE_OPTIONS = `${COLLECTION} ${GENERAL} const includeNegative requireEquals passthrough afterDashes keyType keyMetavar version`;

/** No plugin may claim such a name. */
export function isCoreOption(name: string): boolean {
  return CORE_OPTIONS.split(' ').includes(name);
}

/** Checks `nargs` against the symbols that an adder allows, and against counts from `least` up. */
export function nargsOf(
  options: AnyOptions,
  where: string,
  symbols: readonly Nargs[],
  least = Infinity,
): Nargs | undefined {
  const { nargs } = options;
  const isCount = typeof nargs === 'number' && Number.isInteger(nargs) && nargs >= least;
  if (nargs !== undefined && !isCount && !symbols.includes(nargs)) {
    throw new DefinitionError(`${where}: nargs cannot be ${JSON.stringify(nargs)} here`);
  }
  return nargs;
}

export function checkConst(options: AnyOptions, where: string): void {
  if (options.const !== undefined && options.nargs !== '?') {
    throw new DefinitionError(`${where}: const needs nargs: '?'`);
  }
}

export function specDefault(options: AnyOptions, spec: Spec): unknown {
  return options.required ? undefined : spec.default;
}
