// Learning from the core what it makes of an argument or a type.
import { type Argument, DefinitionError, type Spec } from '@spargear/core';
import { type Action, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { BooleanOptionalAction, withNegatives } from '../classes/builtin-actions.js';
import { SUPPRESS } from '../classes/constants.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { camelCase, type Keywords, repr, snakeCase } from '../python.js';
import { type Adder, type Adders, emptyCoreParser, extensionsOf, unlessSuppressed } from './extensions.js';
import { LOG_LEVEL } from './log-level.js';

/** Adds an argument to a throwaway core parser, to have it checked and to learn what its spec fills in. */
export function probeArgument(
  parser: ArgumentParser,
  adder: keyof Adders,
  call: unknown[],
  fallbackSpec?: Spec,
): Argument {
  const probe = emptyCoreParser(parser, extensionsOf(parser));
  if (fallbackSpec) probe.use({ name: 'argparse', resolveType: () => fallbackSpec });
  try {
    (probe as unknown as Adders)[adder](...call);
  } catch (cause) {
    throw cause instanceof DefinitionError ? new TypeError(cause.message, { cause }) : cause;
  }
  return probe.definition.arguments.at(-1)!;
}

/** The core's form of a spec that is written in snake_case. Any other type stays as it is. */
export function coreSpecOf(type: unknown): unknown {
  const spec = (typeof type === 'function' && 'argSpec' in type ? type.argSpec : type) as Keywords | undefined;
  const methods = ['from_string', 'post_process', 'before_close'];
  const renamed = methods.filter((name) => typeof spec === 'object' && typeof spec?.[name] === 'function');
  if (renamed.length === 0) return type;
  const renamedSpec = Object.create(spec!) as Keywords;
  for (const name of renamed) renamedSpec[camelCase(name)] ??= (spec![name] as () => unknown).bind(spec);
  return renamedSpec;
}

/** What the core is given for a type. A program or a plugin may have a `'log_level'` of its own. */
export function coreTypeOf(parser: ArgumentParser, type: unknown): unknown {
  return type === 'log_level'
    ? probeArgument(parser, 'addPositional', ['value', { type }], LOG_LEVEL).spec
    : coreSpecOf(type);
}

/** Whether the core would take this default. One that it would not, such as `null` for a list, stays in the namespace. */
export function coreAcceptsDefault(adder: Adder, value: unknown): boolean {
  if (value === undefined || value === SUPPRESS) return true;
  if (adder === 'addFlag') return typeof (value ?? false) === 'boolean';
  if (adder === 'addDict') return typeof value === 'string' || value instanceof Map || isPlainObject(value);
  return (adder !== 'addList' && adder !== 'addPositionalList') || typeof value === 'string' || Array.isArray(value);
}

function isPlainObject(value: unknown): boolean {
  return value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

export function attachCoreOptions(parser: ArgumentParser, action: Action, coreOptions: Keywords): void {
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

/** Those that it has, as options of the core's, and with their dashes. */
export function unlistedFlagsOf(argument: Argument): Record<string, string[]> {
  return Object.fromEntries(
    UNLISTED_FLAG_OPTIONS.filter((key) => argument[key].length > 0).map((key) => [key, [...argument[key]]]),
  );
}

/** The spec that the core has for a type. A function stays argparse's unless a plugin or a registered spec claims it. */
export function resolveSpec(parser: ArgumentParser, type: unknown, isFunction: boolean): Spec | undefined {
  const fallbackSpec = isFunction ? { fromString: String } : undefined;
  const { spec } = probeArgument(parser, 'addPositional', ['value', { type: coreTypeOf(parser, type) }], fallbackSpec);
  return spec === fallbackSpec ? undefined : spec;
}
