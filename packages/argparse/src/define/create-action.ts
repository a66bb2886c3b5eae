// Implements `add_argument`: validates its names and options as argparse does, and constructs the action.
import type { Argument } from '@spargear/core';
import { type Action, ACTION_FIELDS, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { BooleanOptionalAction, isBuiltin, withNegatives } from '../classes/builtin-actions.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../classes/constants.js';
import { FileType } from '../classes/file-type.js';
import type { ActionClass, ActionConstructorOptions, ArgumentOptions, Nargs } from '../classes/options.js';
import type { ActionsContainer, ArgumentParser } from '../classes/shapes.js';
import { camelCase, currentName, type Keywords, repr, snakeCase } from '../python.js';
import { extensionsOf, probeArgument, unlessSuppressed, unlistedFlagsOf } from './extensions.js';
import { specFor } from './types.js';

/** The options for which `null` means "not given", as it did in argparse 1.x. */
const NULLABLE_OPTIONS: readonly (keyof ArgumentOptions)[] = ['dest', 'nargs', 'type', 'choices', 'metavar', 'help'];

/** Creates the action for one call of `add_argument`. It does not add the action to the container. */
export function createAction(container: ActionsContainer, names: readonly unknown[], given: Keywords): Action {
  const { action: kind, strict_default, post_process, completer, ...rest } = given;
  for (const key of NULLABLE_OPTIONS) if (rest[key] === null) delete rest[key];
  const naming = flagsAndDestOf(container, names, rest);
  const actionClass = actionClassOf(container, kind);
  const coreOptions = extractCoreOptions(container._parser, actionClass, rest);
  // A spread would be slower: V8 creates new hidden classes for each object that starts as a spread and then grows.
  const options = Object.assign(inheritedDefault(container, naming), rest, naming);
  const action = new actionClass(options);
  if (strict_default || post_process || completer) Object.assign(action, { strict_default, post_process, completer });
  if (action.option_strings.length === 0 && action.nargs === 0) {
    throw new TypeError(`action ${repr(kind)} is not valid for positional arguments`);
  }
  validateType(container, action.type);
  validateNargs(action);
  if (coreOptions) attachCoreOptions(container._parser, action, coreOptions);
  if ('_actions' in container) container._parser._check_help(action);
  return action;
}

/** Removes from `options`, and returns, those that are for the core: unlisted flags, `secret`, and plugins' options. */
function extractCoreOptions(parser: ArgumentParser, actionClass: ActionClass, options: Keywords): Keywords | undefined {
  // A custom action may have options with the same names, so only unlisted flags are taken from it.
  const takesUnknown = isBuiltin(actionClass) && ('secret' in options || extensionsOf(parser).length > 0);
  if (!(takesUnknown || 'hidden_flags' in options || 'deprecated_flags' in options)) return undefined;
  const known: readonly string[] = [...ACTION_FIELDS, 'version'] satisfies (keyof ArgumentOptions)[];
  const taken = Object.entries(options).filter(([key]) =>
    takesUnknown ? !known.includes(currentName(key)) : key === 'hidden_flags' || key === 'deprecated_flags',
  );
  for (const [key] of taken) delete options[key];
  return taken.length > 0 ? Object.fromEntries(taken.map(([key, value]) => [camelCase(key), value])) : undefined;
}

/** The class for the value of an `action` option. */
export function actionClassOf(container: ActionsContainer, kind: unknown): ActionClass {
  const name = kind ?? 'store';
  const found =
    container._registry_get('action', name) ??
    // argparse 2.x also accepted camelCase, as in `storeTrue`.
    (typeof name === 'string' ? container._registry_get('action', snakeCase(name)) : name);
  if (typeof found !== 'function') throw new TypeError(`unknown action ${repr(kind)}`);
  return found as ActionClass;
}

/** Decides from the names whether the argument is an option or a positional, and returns its flags and `dest`. */
function flagsAndDestOf(
  container: ActionsContainer,
  names: readonly unknown[],
  options: Keywords,
): ActionConstructorOptions {
  const { prefix_chars } = container;
  if (names.some((name) => typeof name !== 'string')) throw new TypeError('argument name must be a string');
  if (names.includes('')) throw new TypeError('argument name must not be empty');
  const bare = (names as string[]).find((name) => !prefix_chars.includes(name[0]!));
  if (names.length === 0 || (names.length === 1 && bare !== undefined)) return positionalFieldsOf(bare, options);
  if (bare !== undefined) {
    throw new TypeError(`invalid option string ${repr(bare)}: must start with a character ${repr(prefix_chars)}`);
  }
  const option_strings = names as string[];
  return { option_strings, dest: (options['dest'] as string | undefined) ?? destOf(container, option_strings) };
}

function positionalFieldsOf(name: string | undefined, options: Keywords): ActionConstructorOptions {
  if (name !== undefined && 'dest' in options) {
    throw new TypeError('dest supplied twice for positional argument, did you mean metavar?');
  }
  const dest = name ?? options['dest'];
  if (typeof dest !== 'string') throw new TypeError('add_argument() needs a name or a dest');
  if ('required' in options) throw new TypeError("'required' is an invalid argument for positionals");
  if (options['nargs'] === 0) throw new TypeError('nargs for positionals must be != 0');
  return { option_strings: [], dest, ...(requiresValue(options['nargs'] as Nargs) && { required: true }) };
}

/** Whether an `nargs` needs at least one value, which makes a positional argument required. */
export function requiresValue(nargs: Nargs | undefined): boolean {
  return nargs !== OPTIONAL && nargs !== ZERO_OR_MORE && nargs !== REMAINDER && nargs !== SUPPRESS;
}

/** Derives an option's `dest` from its first long flag, or else from its first flag. */
export function destOf({ prefix_chars }: ActionsContainer, flags: readonly string[]): string {
  const flag = flags.find((each) => each.length > 1 && prefix_chars.includes(each[1]!)) ?? flags[0]!;
  const start = flag.split('').findIndex((character) => !prefix_chars.includes(character));
  if (start < 0) throw new TypeError(`dest= is required for options like ${repr(flag)}`);
  return flag.slice(start).replaceAll('-', '_');
}

/** The default that an earlier `set_defaults` or `argument_default` gives a new argument, as options to merge in. */
export function inheritedDefault(
  { _parser: parser, argument_default }: ActionsContainer,
  { dest }: { dest: string },
): Keywords {
  if (dest in parser._defaults) return { default: parser._defaults[dest] };
  return argument_default === undefined ? {} : { default: argument_default };
}

function validateType(container: ActionsContainer, type: unknown): void {
  if ((type as { prototype?: unknown } | undefined)?.prototype === FileType.prototype) {
    throw new TypeError('FileType is a class: pass an instance of it');
  }
  const registered = container._registry_get('type', type);
  if (registered !== undefined && typeof registered !== 'function')
    throw new TypeError(`${repr(registered)} is not callable`);
  // This throws if neither the core nor a plugin knows the type.
  specFor(container._parser, type);
}

function validateNargs({ nargs, metavar }: Action): void {
  const symbols: unknown[] = [undefined, OPTIONAL, ZERO_OR_MORE, ONE_OR_MORE, REMAINDER, PARSER, SUPPRESS];
  if (!symbols.includes(nargs) && !(Number.isInteger(nargs) && Number(nargs) >= 0))
    throw new TypeError('invalid nargs value');
  if (!Array.isArray(metavar) || nargs === REMAINDER || nargs === SUPPRESS) return;
  const lengths =
    typeof nargs === 'number' ? [nargs] : nargs === ZERO_OR_MORE ? [1, 2] : nargs === ONE_OR_MORE ? [2] : [1];
  if (!lengths.includes(metavar.length)) throw new TypeError('length of metavar tuple does not match nargs');
}

/** Has the core validate the options that are meant for it, and stores them on the action as `coreOptions`. */
function attachCoreOptions(parser: ArgumentParser, action: Action, coreOptions: Keywords): void {
  const { option_strings, dest, nargs } = action;
  const shape = { action: () => {}, dest, nargs: unlessSuppressed(nargs) };
  const names = option_strings.length > 0 ? option_strings : [dest];
  const probed = probeArgument(parser, 'addArgument', [...names, { ...shape, ...coreOptions }]);
  const known: readonly string[] = [
    'secret' satisfies keyof Argument,
    ...UNLISTED_FLAG_OPTIONS,
    ...Object.keys(probed.pluginOptions),
  ];
  const unknownOption = Object.keys(coreOptions).find((key) => !known.includes(key));
  if (unknownOption)
    throw new TypeError(`add_argument() got an unexpected keyword argument ${repr(snakeCase(unknownOption))}`);
  const unlisted = unlistedFlagsOf(probed);
  if (action instanceof BooleanOptionalAction)
    for (const key in unlisted) unlisted[key] = withNegatives(unlisted[key]!);
  Object.assign(action, { coreOptions: { ...coreOptions, ...unlisted } });
}
