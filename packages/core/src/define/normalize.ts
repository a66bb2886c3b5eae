// Normalises an adder's options. The later stages know only argparse's general form, an `action` and an `nargs`, so
// each adder has a function here that validates its options and says what they mean in those terms.
import { DefinitionError } from '../errors/classes.js';
import { MESSAGES } from '../messages.js';
import type { ActionName, Argument } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type {
  AnyOptions,
  CollectionOptions,
  CommonOptions,
  DefaultOptions,
  DictOptions,
  FlaggedOptions,
  FlagOptions,
  GeneralOptions,
  ListOnlyOptions,
  OptionalOptions,
  PositionalListOptions,
  PositionalOptions,
  ValueOptions,
} from '../model/options.js';
import { isPlainObject } from '../model/plain-data.js';
import type { Spec } from '../model/spec.js';
import { allowOnly, type Names, type OptionsCheck } from './checks.js';

/** What an adder's call means, in the general form. */
export interface NormalizedOptions {
  action: Argument['action'];
  nargs: Nargs | undefined;
  /** The default, unless the options or `setDefaults` give one. */
  default?: unknown;
  /** The help, unless the options give one. */
  help?: string;
  /** Whether it is a list or dict, in which given values replace the default, and `required` means not empty. */
  collection?: boolean;
  /** Whether it has `--no-…` flags. */
  negatable?: boolean;
  /** Whether it has no key in the result. */
  valueless?: boolean;
}

/** What is known of the argument beside its options. */
interface DefineContext {
  spec: Spec;
  positional: boolean;
  /** Names the call in errors: `addFlag('--x')`. */
  where: string;
}

/** The function that normalises each adder's options. */
export const NORMALIZERS = {
  addPositional: normalizePositional,
  addPositionalList: normalizePositionalList,
  addOptional: normalizeOptional,
  addFlag: normalizeFlag,
  addList: normalizeList,
  addDict: normalizeDict,
  addArgument: normalizeGeneral,
  addSubparsers: (): NormalizedOptions => ({ action: 'command', nargs: 'A...' }),
};

/** The name of a method that adds an argument. */
export type Adder = keyof typeof NORMALIZERS;

// The names of the options, in the groups that model/options.ts has.
const COMMON = { dest: 1, help: 1, hidden: 1, secret: 1, deprecated: 1, postProcess: 1, onMatch: 1 } satisfies Names<
  CommonOptions<never, never, never>
>;
const DEFAULT = { default: 1 } satisfies Names<DefaultOptions<never>>;
const VALUE = { type: 1, choices: 1, metavar: 1, completer: 1 } satisfies Names<ValueOptions<never, never>>;
const FLAGGED = { required: 1, global: 1, yieldAbbrev: 1, hiddenFlags: 1, deprecatedFlags: 1 } satisfies Names<
  FlaggedOptions<never>
>;
const POSITIONAL = { nargs: 1, required: 1 } satisfies Names<PositionalOptions<never, never>>;
const POSITIONAL_LIST = {
  nargs: 1,
  required: 1,
  separator: 1,
  passthrough: 1,
  afterDashes: 1,
} satisfies Names<PositionalListOptions>;
const OPTIONAL = { nargs: 1, const: 1, allowDash: 1, requireEquals: 1, includeNegative: 1 } satisfies Names<
  OptionalOptions<never, never, never>
>;
const FLAG = { default: 1, includeNegative: 1 } satisfies Names<FlagOptions>;
const COLLECTION = { nargs: 1, separator: 1, strictDefault: 1, allowDash: 1 } satisfies Names<CollectionOptions>;
const LIST = { includeNegative: 1 } satisfies Names<ListOnlyOptions>;
const DICT = { keyType: 1, keyMetavar: 1, const: 1 } satisfies Names<DictOptions<never>>;
const GENERAL = { action: 1, nargs: 1, const: 1, allowDash: 1, strictDefault: 1, version: 1, usage: 1 } satisfies Names<
  GeneralOptions<never, never, never>
>;

/** Whether any adder has an option of this name, which a plugin therefore cannot add. */
export function isCoreOption(name: string): boolean {
  const groups = [COMMON, DEFAULT, VALUE, FLAGGED, POSITIONAL_LIST, OPTIONAL, COLLECTION, DICT, GENERAL];
  return groups.some((group) => Object.hasOwn(group, name));
}

const checkPositional = allowOnly(COMMON, DEFAULT, VALUE, POSITIONAL);
const checkPositionalList = allowOnly(COMMON, DEFAULT, VALUE, POSITIONAL_LIST);
const checkOptional = allowOnly(COMMON, DEFAULT, VALUE, FLAGGED, OPTIONAL);
const checkFlag = allowOnly(COMMON, FLAGGED, FLAG);
const checkList = allowOnly(COMMON, DEFAULT, VALUE, FLAGGED, COLLECTION, LIST);
const checkDict = allowOnly(COMMON, DEFAULT, VALUE, FLAGGED, COLLECTION, DICT);

function normalizePositional(options: AnyOptions, { spec, where }: DefineContext): NormalizedOptions {
  checkPositional(options, where);
  const fallback = specDefault(options, spec);
  const required = options.required ?? (options.default === undefined && fallback === undefined);
  return {
    action: 'store',
    nargs: checkedNargs(options, where, ['?']) ?? (required ? undefined : '?'),
    default: fallback,
  };
}

function normalizePositionalList(options: AnyOptions, { where }: DefineContext): NormalizedOptions {
  checkPositionalList(options, where);
  checkCollectionDefault('extend', options, where);
  if (options.passthrough && options.afterDashes) {
    throw new DefinitionError(`${where}: choose one of passthrough and afterDashes`);
  }
  const takesTheEnd = options.passthrough || options.afterDashes;
  const given = takesTheEnd
    ? checkedNargs(options, where, ['*', '+'])
    : checkedNargs(options, where, ['*', '+', '...'], 1);
  const nargs = given ?? (options.required ? '+' : '*');
  return { action: 'extend', nargs, default: [], collection: true };
}

function normalizeOptional(options: AnyOptions, { spec, where }: DefineContext): NormalizedOptions {
  checkOptional(options, where);
  checkConst(options, where);
  const nargs = checkedNargs(options, where, ['?']);
  if (options.requireEquals && !nargs) throw new DefinitionError(`${where}: requireEquals needs nargs: '?'`);
  return { action: 'store', nargs, default: specDefault(options, spec), negatable: options.includeNegative };
}

function normalizeFlag(options: AnyOptions, { where }: DefineContext): NormalizedOptions {
  checkFlag(options, where);
  if (typeof (options.default ?? false) !== 'boolean')
    throw new DefinitionError(`${where}: default must be a boolean or null`);
  return { action: 'store_true', nargs: 0, default: false, negatable: options.includeNegative ?? true };
}

function normalizeList(options: AnyOptions, { where }: DefineContext): NormalizedOptions {
  checkList(options, where);
  return normalizeCollection('extend', options, where);
}

function normalizeDict(options: AnyOptions, { where }: DefineContext): NormalizedOptions {
  checkDict(options, where);
  return normalizeCollection('dict', options, where);
}

/** Throws unless the default is an array for a list, a `Map` or an object for a dict, or a string to convert. */
function checkCollectionDefault(action: 'extend' | 'dict', { default: value }: AnyOptions, where: string): void {
  if (value === undefined || typeof value === 'string') return;
  if (action === 'dict' ? value instanceof Map || isPlainObject(value) : Array.isArray(value)) return;
  throw new DefinitionError(`${where}: default must be ${action === 'dict' ? 'a Map or an object' : 'an array'}`);
}

/** The part that `addList` and `addDict` share. */
function normalizeCollection(action: 'extend' | 'dict', options: AnyOptions, where: string): NormalizedOptions {
  checkCollectionDefault(action, options, where);
  const nargs = checkedNargs(options, where, ['*', '+'], 1) ?? '+';
  // Turn 1 into no `nargs`: under a number, as in argparse, the list could take the next option as its value.
  const count = nargs === 1 ? undefined : nargs;
  return {
    action,
    nargs: count,
    default: action === 'dict' ? {} : [],
    collection: true,
    negatable: options.includeNegative,
  };
}

/** Makes the check for one of `addArgument`'s actions, which has the options of every action and `more`. */
function allowForAction(more: Partial<Names<AnyOptions>> = {}): OptionsCheck {
  return allowOnly(COMMON, DEFAULT, FLAGGED, { action: 1, usage: 1 } satisfies typeof more, more);
}

const STORE = { ...VALUE, nargs: 1, const: 1, allowDash: 1 } satisfies Partial<Names<AnyOptions>>;
const checkAppend = allowForAction({ ...STORE, strictDefault: 1 });
const checkBare = allowForAction();

/** What each action means, and which options it accepts. */
const ACTIONS: Readonly<Record<ActionName, Omit<NormalizedOptions, 'action'> & { check: OptionsCheck }>> = {
  store: { check: allowForAction(STORE), nargs: undefined },
  append: { check: checkAppend, nargs: undefined },
  extend: { check: checkAppend, nargs: undefined },
  store_const: { check: allowForAction({ const: 1 }), nargs: 0 },
  append_const: { check: allowForAction({ const: 1, strictDefault: 1 }), nargs: 0 },
  store_true: { check: checkBare, nargs: 0, default: false },
  store_false: { check: checkBare, nargs: 0, default: true },
  count: { check: checkBare, nargs: 0 },
  help: { check: checkBare, nargs: 0, valueless: true, help: MESSAGES.helpOption },
  version: { check: allowForAction({ version: 1 }), nargs: 0, valueless: true, help: MESSAGES.versionOption },
};

/** For `addArgument`. A custom action, which is a function, accepts the options of `store`. */
function normalizeGeneral(options: AnyOptions, { spec, positional, where }: DefineContext): NormalizedOptions {
  const { action = 'store' } = options;
  const custom = typeof action === 'function';
  if (!custom && !Object.hasOwn(ACTIONS, action)) throw new DefinitionError(`${where}: unknown action '${action}'`);
  const known = ACTIONS[custom ? 'store' : action];
  known.check(options, custom ? where : `${where} with action '${action}'`);
  if (known.nargs === 0)
    return { action, nargs: 0, default: known.default, help: known.help, valueless: known.valueless };
  if (!custom) checkConst(options, where);
  const nargs = checkedNargs(options, where, ['?', '*', '+', '...', 'A...'], custom ? 0 : 1);
  if (positional && (nargs === '*' || nargs === '...')) return { action, nargs, default: custom ? undefined : [] };
  const single = action === 'store' && (nargs === undefined || nargs === '?');
  return { action, nargs, default: single ? specDefault(options, spec) : undefined };
}

/** Returns `nargs`, or throws unless it is absent, one of `symbols`, or a whole number of at least `least`. */
function checkedNargs(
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

/** Throws if `const` is given where it could never be used. */
function checkConst(options: AnyOptions, where: string): void {
  if (options.const !== undefined && options.nargs !== '?') {
    throw new DefinitionError(`${where}: const needs nargs: '?'`);
  }
}

/** The default that the argument's spec supplies. A required argument has none. */
function specDefault(options: AnyOptions, spec: Spec): unknown {
  return options.required ? undefined : spec.default;
}
