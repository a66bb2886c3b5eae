// From the names and options of an `add_…` call to an action.
import { type Action, ACTION_FIELDS, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { BooleanOptionalAction, isBuiltin, withNegatives } from '../classes/builtin-actions.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../classes/constants.js';
import { FileType } from '../classes/file-type.js';
import type { ActionClass, ActionConstructorOptions, Nargs } from '../classes/options.js';
import type { ActionsContainer, ArgumentParser } from '../classes/shapes.js';
import { camelCase, currentName, type Keywords, repr, snakeCase } from '../python.js';
import { extensionsOf, probeArgument, unlessSuppressed, unlistedFlagsOf } from './extensions.js';
import { specFor } from './types.js';

const NEVER_NULL = ['dest', 'nargs', 'type', 'choices', 'metavar', 'help'];

export function createAction(container: ActionsContainer, names: readonly unknown[], given: Keywords): Action {
  const { action: kind, strict_default, post_process, completer, ...rest } = given;
  // Version 1 said "none" with `null`.
  for (const key in rest) if (rest[key] === null && NEVER_NULL.includes(key)) delete rest[key];
  const naming = flagsAndDestOf(container, names, rest);
  const actionClass = actionClassOf(container, kind);
  const coreOptions = extractCoreOptions(container._parser, actionClass, rest);
  // Not a spread: V8 makes new hidden classes for every object that starts with one and then grows.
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

/** Removes and returns the unlisted flags, and what may be `secret` or a plugin's option. */
function extractCoreOptions(parser: ArgumentParser, actionClass: ActionClass, options: Keywords): Keywords | undefined {
  // A program's own action may have options of the same names, and gets them all.
  const takesUnknown = isBuiltin(actionClass) && ('secret' in options || extensionsOf(parser).length > 0);
  if (!(takesUnknown || 'hidden_flags' in options || 'deprecated_flags' in options)) return undefined;
  const known: readonly string[] = [...ACTION_FIELDS, 'version'];
  const taken = Object.entries(options).filter(([key]) =>
    takesUnknown ? !known.includes(currentName(key)) : key === 'hidden_flags' || key === 'deprecated_flags',
  );
  for (const [key] of taken) delete options[key];
  return taken.length > 0 ? Object.fromEntries(taken.map(([key, value]) => [camelCase(key), value])) : undefined;
}

export function actionClassOf(container: ActionsContainer, kind: unknown): ActionClass {
  const name = kind ?? 'store';
  const found =
    container._registry_get('action', name) ??
    // Version 2 also took `storeTrue`.
    (typeof name === 'string' ? container._registry_get('action', snakeCase(name)) : name);
  if (typeof found !== 'function') throw new TypeError(`unknown action ${repr(kind)}`);
  return found as ActionClass;
}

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

export function requiresValue(nargs: Nargs | undefined): boolean {
  return nargs !== OPTIONAL && nargs !== ZERO_OR_MORE && nargs !== REMAINDER && nargs !== SUPPRESS;
}

export function destOf({ prefix_chars }: ActionsContainer, flags: readonly string[]): string {
  const flag = flags.find((each) => each.length > 1 && prefix_chars.includes(each[1]!)) ?? flags[0]!;
  const start = flag.split('').findIndex((character) => !prefix_chars.includes(character));
  if (start < 0) throw new TypeError(`dest= is required for options like ${repr(flag)}`);
  return flag.slice(start).replaceAll('-', '_');
}

/** What `set_defaults` or `argument_default` gave before this argument was added. */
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
  // Throws for a type that nothing resolves.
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

function attachCoreOptions(parser: ArgumentParser, action: Action, coreOptions: Keywords): void {
  const { option_strings, dest, nargs } = action;
  const shape = { action: () => {}, dest, nargs: unlessSuppressed(nargs) };
  const names = option_strings.length > 0 ? option_strings : [dest];
  const probed = probeArgument(parser, 'addArgument', [...names, { ...shape, ...coreOptions }]);
  const known: readonly string[] = ['secret', ...UNLISTED_FLAG_OPTIONS, ...Object.keys(probed.pluginOptions)];
  const unknownOption = Object.keys(coreOptions).find((key) => !known.includes(key));
  if (unknownOption)
    throw new TypeError(`add_argument() got an unexpected keyword argument ${repr(snakeCase(unknownOption))}`);
  const unlisted = unlistedFlagsOf(probed);
  if (action instanceof BooleanOptionalAction)
    for (const key in unlisted) unlisted[key] = withNegatives(unlisted[key]!);
  Object.assign(action, { coreOptions: { ...coreOptions, ...unlisted } });
}
