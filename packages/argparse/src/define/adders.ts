// Implements the adders: `add_positional`, `add_optional`, `add_flag`, `add_list`, `add_dict` and `add_options`, which
// argparse lacks. Most calls create a `CoreAction`, whose value the core converts and stores.
import type { Argument } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { OPTIONAL, PARSER, SUPPRESS } from '../classes/constants.js';
import type { ActionConstructorOptions } from '../classes/options.js';
import type { ActionsContainer } from '../classes/shapes.js';
import { camelCase, currentName, type Keywords, membersOf, splitCall } from '../python.js';
import { destOf, inheritedDefault } from './create-action.js';
import {
  type Adder,
  coreAcceptsDefault,
  CoreAction,
  probeArgument,
  unlessSuppressed,
  unlistedFlagsOf,
} from './extensions.js';
import { coreTypeOf } from './types.js';

/**
 * Adds an argument with one of the core's adders. As in ApeGears, `add_positional` accepts any `nargs`, and
 * `add_optional` any `nargs` or `action`; such a call goes to whichever method supports those options.
 */
export function addWithAdder(container: ActionsContainer, adder: Adder, call: readonly unknown[]): Action {
  const [names, options] = splitCall(call);
  const add = (actual: Adder, named = names): Action =>
    container._add_action(createCoreAction(container, actual, named, options));
  const takesMany = (options['nargs'] ?? OPTIONAL) !== OPTIONAL;
  if (adder === 'addPositional' && takesMany)
    return add(options['nargs'] === PARSER ? 'addArgument' : 'addPositionalList');
  if (adder !== 'addOptional' || !(takesMany || 'action' in options)) return add(adder);

  const type = names.length === 0 ? coreTypeOf(container._parser, options['type']) : undefined;
  const flags = [...probeArgument(container._parser, adder, [...names, { type, dest: false }]).flags];
  const needsCore = 'global' in options || 'allow_dash' in options;
  return needsCore ? add('addArgument', flags) : container.add_argument(...(flags as [string]), options);
}

const ADDER_OF_KIND: Readonly<Record<string, Adder>> = { flag: 'addFlag', list: 'addList', dict: 'addDict' };

/** Implements `add_options`. */
export function addTable(container: ActionsContainer, table: object): Record<string, Action> {
  if (Object(table) !== table || Array.isArray(table)) throw new TypeError('add_options() takes an object of rows');
  return Object.fromEntries(Object.entries(table).map(([key, row]) => [key, addRow(container, key, row)]));
}

function addRow(container: ActionsContainer, key: string, row: unknown): Action {
  const isRow = typeof row === 'object' && row !== null && !Array.isArray(row);
  const { kind, short, flags, dest, action, ...options } = (isRow ? row : {}) as Keywords;
  // The core validates the row, and derives its flags from the key.
  const probed = probeArgument(container._parser, 'addOptions', [
    { [key]: isRow ? { kind, short, flags, dest, action } : row },
  ]);
  if (kind === 'count') Object.assign(options, { action: 'count', default: options['default'] ?? 0 });
  return addWithAdder(container, ADDER_OF_KIND[String(kind)] ?? 'addOptional', [
    ...probed.flags,
    { ...options, dest: key },
  ]);
}

/** Creates the action for an adder, or for an `add_argument` whose type is a spec. */
export function createCoreAction(container: ActionsContainer, adder: Adder, named: unknown[], given: Keywords): Action {
  const { default: defaultValue, help, ...options } = toCoreOptions(container, given);
  const canUseDestAsName = adder === 'addPositional' || adder === 'addPositionalList' || adder === 'addArgument';
  const names = named.length === 0 && canUseDestAsName && given['dest'] ? [given['dest']] : named;
  const checked =
    isSentinel(defaultValue) && !coreAcceptsDefault(adder, defaultValue) ? undefined : unlessSuppressed(defaultValue);
  const probed = probeArgument(container._parser, adder, [...names, { ...options, default: checked }]);

  const option_strings = [...probed.flags];
  const ownName = (): string => String(names[0] ?? probed.spec.names?.[0]);
  const dest =
    (given['dest'] as string | undefined) ??
    (option_strings.length > 0 ? destOf(container, option_strings) : ownName());
  const fields = {
    default: defaultValue === undefined ? implicitDefaultOf(container, adder, probed, dest) : defaultValue,
    option_strings,
    dest,
    nargs: probed.nargs,
    required: probed.required,
    // A spec's help is literal text, so its percent signs are escaped.
    help: options['hidden'] ? SUPPRESS : ((help as string | undefined) ?? probed.help?.replaceAll('%', '%%')),
  };
  const { type, choices, metavar, deprecated } = { ...given, choices: options['choices'] } as ActionConstructorOptions;
  return new CoreAction({ ...fields, type, choices, metavar, deprecated }, adder, {
    ...options,
    ...unlistedFlagsOf(probed),
  });
}

/** Renames options to the core's camelCase, and converts types and choices to the forms that the core takes. */
function toCoreOptions(container: ActionsContainer, given: Keywords): Keywords {
  const options = Object.fromEntries(Object.entries(given).map(([key, value]) => [camelCase(currentName(key)), value]));
  for (const key of ['type', 'keyType']) {
    // `'int'` and `'float'` stay as names, so that the core uses its own converters.
    if (options[key] !== 'int' && options[key] !== 'float')
      options[key] = coreTypeOf(container._parser, container._registry_get('type', options[key], options[key]));
  }
  if (options['choices'] !== undefined) options['choices'] = membersOf(options['choices'] as object);
  return options;
}

/**
 * Whether a default is a symbol or an object, which a program may compare with `===` to tell that nothing was given.
 */
function isSentinel(value: unknown): boolean {
  return typeof value === 'symbol' || (Object(value) === value && !Array.isArray(value));
}

/**
 * The default of an argument that was added without one: that of `set_defaults` or `argument_default`, or else the
 * core's. `argument_default` is meant for all arguments alike, so it is skipped where a list, dict or spec cannot use
 * it.
 */
function implicitDefaultOf(container: ActionsContainer, adder: Adder, probed: Argument, dest: string): unknown {
  const inherited = inheritedDefault(container, { dest });
  const value = inherited['default'];
  const breaksSpec = probed.spec.postProcess && (value === null || isSentinel(value));
  const suits = adder === 'addFlag' || (coreAcceptsDefault(adder, value) && !breaksSpec);
  return 'default' in inherited && (suits || dest in container._parser._defaults) ? value : probed.default;
}
