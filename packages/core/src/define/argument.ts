// Turns the call of an adder, such as `addOptional('-n', '--count', { type: 'int' })`, into the record of an argument
// that the later stages read. A call that cannot work throws a `DefinitionError`.
import { DefinitionError } from '../errors/classes.js';
import { camelCase, hasPrefix, mainName, negativesOf, toFlag } from '../model/names.js';
import { type Nargs, needsWords } from '../model/nargs.js';
import type { AnyOptions } from '../model/options.js';
import type { ArgumentModel, CommandModel, ExclusiveModel, Section } from '../model/records.js';
import { checkName, checkNames } from './checks.js';
import { spellingAdvice } from './equivalents.js';
import { type Adder, type NormalizedOptions, NORMALIZERS } from './normalize.js';
import { checkPluginOptions, splitOptions } from './plugin-options.js';
import { resolveSpec } from './resolve-spec.js';

/**
 * Where a new argument goes: its command, its section of the help, its exclusive group, and the plugin that is adding
 * it.
 */
export interface Place<Owner extends CommandModel = CommandModel> {
  readonly command: Owner;
  readonly section?: Section;
  readonly exclusiveGroup?: ExclusiveModel;
  readonly plugin?: string;
}

const NONE: readonly string[] = [];
const NO_FLAGS: ArgumentModel['unlisted'] = new Map();
const NO_PLUGIN_OPTIONS = Object.freeze({});

/**
 * Validates an adder's call, which is names and then perhaps options, and makes the argument. It does not add it to the
 * command.
 */
export function createArgument(place: Place, adder: Adder, call: readonly unknown[]): ArgumentModel {
  const { command } = place;
  const { prefixChars } = command;
  const last = call.at(-1);
  const hasOptions = call.length > 0 && (last === undefined || (typeof last === 'object' && !Array.isArray(last)));
  const allOptions = ((hasOptions && last) || {}) as AnyOptions;
  const split = splitOptions(command, allOptions);
  const options = split?.core ?? allOptions;
  const given = hasOptions ? call.slice(0, -1) : call;
  checkSpelling(adder, given);
  // A flag has no type, and saying so is more use than an error about an unknown one.
  const spec = resolveSpec(command, adder === 'addFlag' ? undefined : options.type, given.at(-1));

  const names = (given.length > 0 ? given : (spec.names ?? NONE)) as readonly string[];
  if (names.length === 0) throw new DefinitionError(`${adder} needs a name, unless its type supplies one`);
  for (const name of names) checkName(name, adder);
  const positional = isPositional(adder, names, given.length > 0, prefixChars);
  const flags = positional ? NONE : names.map((name) => toFlag(name, prefixChars));
  const ownName = positional ? names[0]! : mainName(flags, prefixChars);
  const where = `${adder}('${flags[0] ?? ownName}')`;
  if (!ownName && options.dest === undefined) throw new DefinitionError(`${where} needs a dest`);

  const normalized = NORMALIZERS[adder](options, { spec, positional, where });
  const dest = options.dest === false || normalized.valueless ? undefined : (options.dest ?? camelCase(ownName));
  const hiddenFlags = moreFlags(options.hiddenFlags, prefixChars, where);
  const deprecatedFlags = moreFlags(options.deprecatedFlags, prefixChars, where);
  const argument: ArgumentModel = {
    name: positional
      ? positionalName(ownName, options.metavar, normalized.nargs)
      : flags.reduce((joined, flag) => `${joined}/${flag}`),
    label: positional ? ownName : options.dest || ownName,
    flags,
    negativeFlags: normalized.negatable ? negativesOf(flags, prefixChars) : NONE,
    hiddenFlags,
    deprecatedFlags,
    unlisted: unlistedOf(hiddenFlags, deprecatedFlags, normalized, prefixChars),
    dest,
    action: normalized.action,
    nargs: normalized.nargs,
    spec,
    keySpec: normalized.action === 'dict' ? resolveSpec(command, options.keyType, given.at(-1)) : undefined,
    default: defaultOf(options, normalized, dest, command),
    const: options.const,
    choices: options.choices ?? spec.choices,
    separator: options.separator,
    required: options.required ?? (positional && needsWords(normalized.nargs)),
    strictDefault: options.strictDefault ?? normalized.collection ?? false,
    isSwitch: adder === 'addFlag',
    nonEmpty: normalized.collection ?? false,
    global: options.global ?? false,
    hidden: options.hidden ?? false,
    secret: options.secret ?? false,
    deprecated: options.deprecated ?? false,
    help: options.help ?? normalized.help ?? spec.help,
    completer: options.completer ?? spec.completer,
    plugin: place.plugin,
    pluginOptions: split?.pluginOptions ?? NO_PLUGIN_OPTIONS,
    section: place.section,
    exclusiveGroup: place.exclusiveGroup,
    command,
    options,
  };
  const reason = invalidCombination(argument);
  if (reason) throw new DefinitionError(`${where}: ${reason}`);
  if (split) checkPluginOptions(argument, where);
  return argument;
}

/** Throws if the names are written as for commander, as in `('-v, --verbose', 'say more')`. */
function checkSpelling(adder: Adder, names: readonly unknown[]): void {
  // A positional's name may hold anything, and so may a flag of argparse's. For those, look only for a help text.
  const isFree = adder === 'addArgument' || adder === 'addPositional' || adder === 'addPositionalList';
  if (isFree && names.slice(1).every((name) => typeof name !== 'string' || !/^\w.* /.test(name))) return;
  const advice = spellingAdvice(names);
  if (advice) throw new DefinitionError(`${adder}('${String(names[0])}'): ${advice}`);
}

/** The flags that `hiddenFlags` or `deprecatedFlags` name, with their dashes. */
function moreFlags(names: unknown, prefixChars: string, where: string): readonly string[] {
  if (names === undefined) return NONE;
  checkNames(names, `${where}: hiddenFlags and deprecatedFlags`);
  return names.map((name) => toFlag(name, prefixChars));
}

/**
 * Maps each hidden or deprecated flag, and its `--no-…` form, to whether it turns the option off and whether it warns.
 */
function unlistedOf(
  hidden: readonly string[],
  former: readonly string[],
  { negatable }: NormalizedOptions,
  prefixChars: string,
): ArgumentModel['unlisted'] {
  if (hidden.length + former.length === 0) return NO_FLAGS;
  const unlisted = new Map<string, { off: boolean; deprecated: boolean }>();
  for (const flag of [...hidden, ...former]) {
    const deprecated = former.includes(flag);
    unlisted.set(flag, { off: false, deprecated });
    if (negatable && flag.length > 2)
      for (const negative of negativesOf([flag], prefixChars)) unlisted.set(negative, { off: true, deprecated });
  }
  return unlisted;
}

/**
 * Whether the names are a positional's. Throws if they do not suit the adder. `given` is false if they come from the
 * spec.
 */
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

/** How errors name a positional: by its metavars, if it has any. */
function positionalName(name: string, metavar: AnyOptions['metavar'], nargs: Nargs | undefined): string {
  if (typeof metavar !== 'object') return metavar ?? name;
  return typeof nargs === 'string' && metavar.length === 2 ? `${metavar[0]}[, ${metavar[1]}]` : metavar.join(', ');
}

/** The argument's default: its own, or else that of an earlier `setDefaults`, or else the adder's. */
function defaultOf(
  options: AnyOptions,
  normalized: NormalizedOptions,
  dest: string | undefined,
  command: CommandModel,
): unknown {
  if (options.default !== undefined) return options.default;
  const fromSetDefaults = dest === undefined ? undefined : command.defaults.get(dest);
  return fromSetDefaults === undefined ? normalized.default : fromSetDefaults;
}

/** The reason why the argument's options cannot work together, if there is one. */
function invalidCombination(argument: ArgumentModel): string | undefined {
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

/** The lengths that an array of metavars may have for this `nargs`. */
function metavarCounts(nargs: Nargs | undefined): number[] {
  return typeof nargs === 'number' ? [nargs] : nargs === '*' ? [1, 2] : nargs === '+' ? [2] : [1];
}
