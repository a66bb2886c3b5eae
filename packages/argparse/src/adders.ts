// The adders that argparse lacks.
import type { Action } from './action.js';
import type { ActionsContainer } from './container.js';
import { destOf, inheritedDefault } from './create-action.js';
import { type Adder, CoreAction, tryOut, unlessSuppressed } from './extensions.js';
import type { ActionConstructorOptions } from './options.js';
import { camelCase, type Keywords, membersOf } from './python.js';

/** An action for the plain adders, and for any argument whose type is a spec. */
export function createCoreAction(container: ActionsContainer, adder: Adder, names: unknown[], given: Keywords): Action {
  const {
    default: preset,
    help,
    ...options
  } = Object.fromEntries(Object.entries(given).map(([key, value]) => [camelCase(key), value]));
  for (const key of ['type', 'keyType']) {
    // The core has its own int and float.
    if (options[key] !== 'int' && options[key] !== 'float')
      options[key] = container._registry_get('type', options[key], options[key]);
  }
  if (options['choices'] !== undefined) options['choices'] = membersOf(options['choices'] as object);
  const tried = tryOut(container._parser, adder, [...names, { ...options, default: unlessSuppressed(preset) }]);

  const option_strings = [...tried.flags];
  const ownName = (): string => String(names[0] ?? tried.spec.names?.[0]);
  const dest =
    (given['dest'] as string | undefined) ??
    (option_strings.length > 0 ? destOf(container, option_strings) : ownName());
  const fields = {
    ...(preset === undefined
      ? { default: tried.default, ...inheritedDefault(container, { dest }) }
      : { default: preset }),
    option_strings,
    dest,
    nargs: tried.nargs,
    required: tried.required,
    // A spec's help is literal text, not a format.
    help: (help as string | undefined) ?? tried.help?.replaceAll('%', '%%'),
  };
  const { type, choices, metavar, deprecated } = { ...given, choices: options['choices'] } as ActionConstructorOptions;
  return new CoreAction({ ...fields, type, choices, metavar, deprecated }, adder, options);
}
