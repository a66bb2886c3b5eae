// What each adder means, in terms of argparse's actions and nargs, and which options it accepts.
import { DefinitionError } from '../errors/classes.js';
import type { ActionName, Argument } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type { AnyOptions } from '../model/options.js';
import { isPlainObject } from '../model/plain-data.js';
import type { Spec } from '../model/spec.js';
import { allowOnly } from './checks.js';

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

interface Setting {
  spec: Spec;
  positional: boolean;
  /** The call, for errors. */
  where: string;
}

const COMMON = 'dest help hidden secret deprecated postProcess onMatch default required';
const VALUE = 'type choices metavar completer nargs';
const FLAGGED = 'global yieldAbbrev';
const COLLECTION = `${COMMON} ${VALUE} ${FLAGGED} separator strictDefault allowDash`;
const GENERAL = `${COMMON} ${FLAGGED} action usage`;
/** The names that no plugin may claim. */
export const CORE_OPTIONS = `${COLLECTION} ${GENERAL} const includeNegative requireEquals passthrough afterDashes keyType keyMetavar version`;

const checkPositional = allowOnly(`${COMMON} ${VALUE}`);
const checkPositionalList = allowOnly(`${COMMON} ${VALUE} separator passthrough afterDashes`);
const checkOptional = allowOnly(`${COMMON} ${VALUE} ${FLAGGED} const allowDash requireEquals includeNegative`);
const checkFlag = allowOnly(`${COMMON} ${FLAGGED} includeNegative`);
const checkList = allowOnly(COLLECTION);
const checkDict = allowOnly(`${COLLECTION} keyType keyMetavar`);
const checkStore = allowOnly(`${GENERAL} ${VALUE} const allowDash`);
const checkAppend = allowOnly(`${GENERAL} ${VALUE} const strictDefault allowDash`);
const checkBare = allowOnly(GENERAL);

const ACTIONS: Readonly<Record<ActionName, Omit<Shape, 'action'> & { check: typeof checkBare }>> = {
  store: { check: checkStore, nargs: undefined },
  append: { check: checkAppend, nargs: undefined },
  extend: { check: checkAppend, nargs: undefined },
  store_const: { check: allowOnly(`${GENERAL} const`), nargs: 0 },
  append_const: { check: allowOnly(`${GENERAL} const strictDefault`), nargs: 0 },
  store_true: { check: checkBare, nargs: 0, default: false },
  store_false: { check: checkBare, nargs: 0, default: true },
  count: { check: checkBare, nargs: 0 },
  help: { check: checkBare, nargs: 0, valueless: true, help: 'show this help message and exit' },
  version: {
    check: allowOnly(`${GENERAL} version`),
    nargs: 0,
    valueless: true,
    help: "show program's version number and exit",
  },
};

/** Checks `nargs` against the symbols that an adder allows, and against counts from `least` up. */
function nargsOf(options: AnyOptions, where: string, symbols: readonly Nargs[], least = Infinity): Nargs | undefined {
  const { nargs } = options;
  const isCount = typeof nargs === 'number' && Number.isInteger(nargs) && nargs >= least;
  if (nargs !== undefined && !isCount && !symbols.includes(nargs)) {
    throw new DefinitionError(`${where}: nargs cannot be ${JSON.stringify(nargs)} here`);
  }
  return nargs;
}

function checkConst(options: AnyOptions, where: string): void {
  if (options.const !== undefined && options.nargs !== '?') {
    throw new DefinitionError(`${where}: const needs nargs: '?'`);
  }
}

function specDefault(options: AnyOptions, spec: Spec): unknown {
  return options.required ? undefined : spec.default;
}

function checkCollectionDefault(action: 'extend' | 'dict', { default: preset }: AnyOptions, where: string): void {
  if (preset === undefined || typeof preset === 'string') return;
  if (action === 'dict' ? preset instanceof Map || isPlainObject(preset) : Array.isArray(preset)) return;
  throw new DefinitionError(`${where}: default must be ${action === 'dict' ? 'a Map or an object' : 'an array'}`);
}

function collection(action: 'extend' | 'dict', options: AnyOptions, where: string): Shape {
  checkCollectionDefault(action, options, where);
  const nargs = nargsOf(options, where, ['*', '+'], 1) ?? '+';
  // A count, even 1, would take the next option as its value, as it does in argparse.
  return { action, nargs: nargs === 1 ? undefined : nargs, default: action === 'dict' ? {} : [], collection: true };
}

export const ADDERS = {
  addPositional(options: AnyOptions, { spec, where }: Setting): Shape {
    checkPositional(options, where);
    const fallback = specDefault(options, spec);
    const required = options.required ?? (options.default === undefined && fallback === undefined);
    return {
      action: 'store',
      nargs: nargsOf(options, where, ['?']) ?? (required ? undefined : '?'),
      default: fallback,
    };
  },

  addPositionalList(options: AnyOptions, { where }: Setting): Shape {
    checkPositionalList(options, where);
    checkCollectionDefault('extend', options, where);
    if (options.passthrough && options.afterDashes) {
      throw new DefinitionError(`${where}: choose one of passthrough and afterDashes`);
    }
    const takesTheEnd = options.passthrough || options.afterDashes;
    const given = takesTheEnd ? nargsOf(options, where, ['*', '+']) : nargsOf(options, where, ['*', '+', '...'], 1);
    const nargs = given ?? (options.required ? '+' : '*');
    return { action: 'extend', nargs, default: [], collection: true };
  },

  addOptional(options: AnyOptions, { spec, where }: Setting): Shape {
    checkOptional(options, where);
    checkConst(options, where);
    const nargs = nargsOf(options, where, ['?']);
    if (options.requireEquals && !nargs) throw new DefinitionError(`${where}: requireEquals needs nargs: '?'`);
    return { action: 'store', nargs, default: specDefault(options, spec), negatable: options.includeNegative };
  },

  addFlag(options: AnyOptions, { where }: Setting): Shape {
    checkFlag(options, where);
    if (typeof (options.default ?? false) !== 'boolean')
      throw new DefinitionError(`${where}: default must be a boolean or null`);
    return { action: 'store_true', nargs: 0, default: false, negatable: options.includeNegative ?? true };
  },

  addList(options: AnyOptions, { where }: Setting): Shape {
    checkList(options, where);
    return collection('extend', options, where);
  },

  addDict(options: AnyOptions, { where }: Setting): Shape {
    checkDict(options, where);
    return collection('dict', options, where);
  },

  addArgument(options: AnyOptions, { spec, positional, where }: Setting): Shape {
    const { action = 'store' } = options;
    const custom = typeof action === 'function';
    if (!custom && !Object.hasOwn(ACTIONS, action)) throw new DefinitionError(`${where}: unknown action '${action}'`);
    const known = ACTIONS[custom ? 'store' : action];
    known.check(options, custom ? where : `${where} with action '${action}'`);
    if (known.nargs === 0)
      return { action, nargs: 0, default: known.default, help: known.help, valueless: known.valueless };
    if (!custom) checkConst(options, where);
    const nargs = nargsOf(options, where, ['?', '*', '+', '...', 'A...'], custom ? 0 : 1);
    if (positional && (nargs === '*' || nargs === '...')) return { action, nargs, default: custom ? undefined : [] };
    const single = action === 'store' && (nargs === undefined || nargs === '?');
    return { action, nargs, default: single ? specDefault(options, spec) : undefined };
  },

  addSubparsers(): Shape {
    return { action: 'command', nargs: 'A...' };
  },
};

export type Adder = keyof typeof ADDERS;
