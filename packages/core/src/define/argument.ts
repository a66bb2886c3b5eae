import { DefinitionError } from '../errors/classes.js';
import { camelCase, hasPrefix, mainName, negativesOf, toFlag } from '../model/names.js';
import { type Nargs, needsWords } from '../model/nargs.js';
import type { AnyOptions } from '../model/options.js';
import type { ArgumentModel, CommandModel, ExclusiveModel, Section } from '../model/records.js';
import { actionShape } from './action-shapes.js';
import { checkName, checkNames } from './checks.js';
import {
  dictShape,
  flagShape,
  listShape,
  optionalShape,
  positionalListShape,
  positionalShape,
} from './plain-shapes.js';
import { checkPluginOptions, splitOptions } from './plugin-options.js';
import { resolveSpec } from './resolve-spec.js';
import type { Shape } from './shapes.js';

/** Where a new argument goes. */
export interface Place<Owner extends CommandModel = CommandModel> {
  readonly command: Owner;
  readonly section?: Section;
  readonly exclusiveGroup?: ExclusiveModel;
  readonly plugin?: string;
}

const SHAPES = {
  addPositional: positionalShape,
  addPositionalList: positionalListShape,
  addOptional: optionalShape,
  addFlag: flagShape,
  addList: listShape,
  addDict: dictShape,
  addArgument: actionShape,
  addSubparsers: (): Shape => ({ action: 'command', nargs: 'A...' }),
};

export type Adder = keyof typeof SHAPES;

const NONE: readonly string[] = [];
const NO_FLAGS: ArgumentModel['unlisted'] = new Map();
const NO_PLUGIN_OPTIONS = Object.freeze({});

/** Turns an adder's arguments (names, then perhaps options) into a checked definition. */
export function createArgument(place: Place, adder: Adder, call: readonly unknown[]): ArgumentModel {
  const { command } = place;
  const { prefixChars } = command;
  const last = call.at(-1);
  const hasOptions = call.length > 0 && (last === undefined || (typeof last === 'object' && !Array.isArray(last)));
  const stated = ((hasOptions && last) || {}) as AnyOptions;
  const split = splitOptions(command, stated);
  const options = split?.own ?? stated;
  const given = hasOptions ? call.slice(0, -1) : call;
  const spec = resolveSpec(command, options.type);

  const names = (given.length > 0 ? given : (spec.names ?? NONE)) as readonly string[];
  if (names.length === 0) throw new DefinitionError(`${adder} needs a name, unless its type supplies one`);
  for (const name of names) checkName(name, adder);
  const positional = isPositional(adder, names, given.length > 0, prefixChars);
  const flags = positional ? NONE : names.map((name) => toFlag(name, prefixChars));
  const ownName = positional ? names[0]! : mainName(flags, prefixChars);
  const where = `${adder}('${flags[0] ?? ownName}')`;
  if (!ownName && options.dest === undefined) throw new DefinitionError(`${where} needs a dest`);

  const shape = SHAPES[adder](options, { spec, positional, where });
  const dest = options.dest === false || shape.valueless ? undefined : (options.dest ?? camelCase(ownName));
  const hiddenFlags = moreFlags(options.hiddenFlags, prefixChars, where);
  const deprecatedFlags = moreFlags(options.deprecatedFlags, prefixChars, where);
  const argument: ArgumentModel = {
    name: positional
      ? positionalName(ownName, options.metavar, shape.nargs)
      : flags.reduce((joined, flag) => `${joined}/${flag}`),
    label: positional ? ownName : options.dest || ownName,
    flags,
    negativeFlags: shape.negatable ? negativesOf(flags, prefixChars) : NONE,
    hiddenFlags,
    deprecatedFlags,
    unlisted: unlistedOf(hiddenFlags, deprecatedFlags, shape, prefixChars),
    dest,
    action: shape.action,
    nargs: shape.nargs,
    spec,
    keySpec: shape.action === 'dict' ? resolveSpec(command, options.keyType) : undefined,
    default: defaultOf(options, shape, dest, command),
    const: options.const,
    choices: options.choices ?? spec.choices,
    separator: options.separator,
    required: options.required ?? (positional && needsWords(shape.nargs)),
    strictDefault: options.strictDefault ?? shape.collection ?? false,
    isSwitch: adder === 'addFlag',
    nonEmpty: shape.collection ?? false,
    global: options.global ?? false,
    hidden: options.hidden ?? false,
    secret: options.secret ?? false,
    deprecated: options.deprecated ?? false,
    help: options.help ?? shape.help ?? spec.help,
    completer: options.completer ?? spec.completer,
    plugin: place.plugin,
    pluginOptions: split?.theirs ?? NO_PLUGIN_OPTIONS,
    section: place.section,
    exclusiveGroup: place.exclusiveGroup,
    command,
    options,
  };
  const flaw = flawOf(argument);
  if (flaw) throw new DefinitionError(`${where}: ${flaw}`);
  if (split) checkPluginOptions(argument, where);
  return argument;
}

function moreFlags(names: unknown, prefixChars: string, where: string): readonly string[] {
  if (names === undefined) return NONE;
  checkNames(names, `${where}: hiddenFlags and deprecatedFlags`);
  return names.map((name) => toFlag(name, prefixChars));
}

function unlistedOf(
  hidden: readonly string[],
  old: readonly string[],
  { negatable }: Shape,
  prefixChars: string,
): ArgumentModel['unlisted'] {
  if (hidden.length + old.length === 0) return NO_FLAGS;
  const unlisted = new Map<string, { off: boolean; deprecated: boolean }>();
  for (const flag of [...hidden, ...old]) {
    const deprecated = old.includes(flag);
    unlisted.set(flag, { off: false, deprecated });
    if (negatable && flag.length > 2)
      for (const negative of negativesOf([flag], prefixChars)) unlisted.set(negative, { off: true, deprecated });
  }
  return unlisted;
}

function isPositional(adder: Adder, names: readonly string[], given: boolean, prefixChars: string): boolean {
  if (adder === 'addSubparsers') return true;
  const bare = names.find((name) => !hasPrefix(name, prefixChars));
  if (adder === 'addPositional' || adder === 'addPositionalList') {
    if (bare === names[0] && (names.length === 1 || !given)) return true;
    throw new DefinitionError(`${adder}('${names[0]}'): a positional has one name, without dashes`);
  }
  if (adder !== 'addArgument' || bare === undefined) return false;
  if (names.length === 1 || !given) return true;
  throw new DefinitionError(`addArgument: the flag '${bare}' must start with one of '${prefixChars}'`);
}

function positionalName(name: string, metavar: AnyOptions['metavar'], nargs: Nargs | undefined): string {
  if (typeof metavar !== 'object') return metavar ?? name;
  return typeof nargs === 'string' && metavar.length === 2 ? `${metavar[0]}[, ${metavar[1]}]` : metavar.join(', ');
}

function defaultOf(options: AnyOptions, shape: Shape, dest: string | undefined, command: CommandModel): unknown {
  if (options.default !== undefined) return options.default;
  const preset = dest === undefined ? undefined : command.defaults.get(dest);
  return preset === undefined ? shape.default : preset;
}

function flawOf(argument: ArgumentModel): string | undefined {
  const { flags, nargs, choices, separator } = argument;
  const { metavar, allowDash } = argument.options;
  if (flags.length === 0 && nargs === 0) return 'a positional must take a value';
  if (flags.length === 0 && argument.global) return 'only an option can be global';
  if (flags.length === 0 && argument.unlisted.size > 0) return 'only an option can have more flags';
  if (argument.unlisted.size > 0 && flags.some((flag) => argument.unlisted.has(flag)))
    return 'a flag cannot be both listed and hidden';
  if (argument.exclusiveGroup && argument.required) return 'a member of a mutually exclusive group cannot be required';
  if (choices !== undefined && !Array.isArray(choices)) return 'choices must be an array';
  if (allowDash && (flags.length === 0 || typeof nargs === 'string'))
    return 'allowDash needs an option with a count as nargs, such as 1';
  if (separator === '') return 'the separator must not be empty';
  if (typeof metavar === 'object' && !metavarCounts(nargs).includes(metavar.length)) {
    return 'the number of metavars does not match nargs';
  }
  return undefined;
}

function metavarCounts(nargs: Nargs | undefined): number[] {
  return typeof nargs === 'number' ? [nargs] : nargs === '*' ? [1, 2] : nargs === '+' ? [2] : [1];
}
