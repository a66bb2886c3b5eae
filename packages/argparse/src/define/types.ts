// Resolves an argument's `type` option. It is either a converter function, which is called as argparse calls it, or a
// spec: the core's object that defines a type of value.
import type { Spec } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { ArgumentError, ArgumentTypeError } from '../classes/errors.js';
import { HIDDEN, isSecret } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { camelCase, type Keywords, repr } from '../python.js';
import { extensionsOf, probeArgument } from './extensions.js';

type Convert = (text: string) => unknown;

/** The spec for a type, or `undefined` if the type is a registered name or a plain converter function. */
export function specFor(parser: ArgumentParser, type: unknown): Spec | undefined {
  if (type === undefined || type === null || parser._registry_get('type', type) !== undefined) return undefined;
  const isFunction = typeof type === 'function' && !('argSpec' in type);
  return isFunction && extensionsOf(parser).length === 0 ? undefined : resolveSpec(parser, type, isFunction);
}

/**
 * The function that converts one value of an action, if it has a type. For a bad value it throws an `ArgumentError` in
 * argparse's wording, whose `cause` is what the program's converter threw, unless the argument is secret.
 */
export function converterOf(parser: ArgumentParser, action: Action): Convert | undefined {
  const spec = specFor(parser, action.type);
  const type = (spec ? spec.fromString.bind(spec) : parser._registry_get('type', action.type, action.type)) as
    Convert | undefined;
  if (!type) return undefined;
  return (text) => {
    try {
      return callOrConstruct(type, text);
    } catch (cause) {
      const isInvalidValue = cause instanceof (spec ? Error : TypeError) || cause instanceof ArgumentTypeError;
      if (!isInvalidValue && !(isSecret(action) && mayContainText(cause, text))) throw cause;
      const message = `${invalidValueMessage(typeNameOf(parser, action), text)}${spec ? ` (${cause.message})` : ''}`;
      // The converter's own message may repeat any part of the secret, so it is dropped.
      if (isSecret(action)) throw new ArgumentError(action, invalidValueMessage(typeNameOf(parser, action), HIDDEN));
      const reason = cause instanceof ArgumentTypeError ? cause.message : message;
      throw Object.assign(new ArgumentError(action, reason), { cause });
    }
  };
}

/**
 * Whether an unexpected error may quote the text, as that of `JSON.parse` does. Such an error normally crashes the
 * program with a stack trace, so for a secret it is turned into a usage error.
 */
function mayContainText(cause: unknown, text: string): cause is Error {
  return cause instanceof SyntaxError || (cause instanceof Error && text !== '' && cause.message.includes(text));
}

/** CPython's wording for a value that a converter rejected. */
export function invalidValueMessage(typeName: string | undefined, text: string): string {
  return `invalid ${typeName ? `${typeName} ` : ''}value: ${repr(text)}`;
}

/** The name of an action's type, for "invalid int value". */
export function typeNameOf(parser: ArgumentParser, { type }: Action): string | undefined {
  if (typeof type === 'string') return type;
  return ((specFor(parser, type) ?? parser._registry_get('type', type, type)) as { name?: string } | undefined)?.name;
}

function callOrConstruct(type: Convert, text: string): unknown {
  try {
    return type(text);
  } catch (error) {
    // Only the engine's error tells a class that needs `new` from one that can be called, such as `Number`.
    if (error instanceof TypeError && /without .new.|requires 'new'/.test(error.message))
      return Reflect.construct(type, [text]);
    throw error;
  }
}

/** Each log level's name, followed by the other spellings that are accepted for it. */
const LEVELS = [
  ['trace', '10'],
  ['debug', '20'],
  ['info', '30'],
  ['warn', '40', 'warning'],
  ['error', '50'],
  ['fatal', '60', 'critical'],
  ['silent', 'off'],
];

const names = (): string[] => LEVELS.map(([name]) => name!);

/** The spec for ApeGears' `type: 'log_level'`. It gives pino's level names, as `@spargear/log-level` does. */
const LOG_LEVEL: Spec<string> = {
  name: 'log_level',
  names: ['log-level', 'L'],
  metavar: 'LOG_LEVEL',
  completer: (prefix) => names().filter((name) => name.startsWith(prefix)),
  fromString(text) {
    const level = LEVELS.find((words) => words.includes(text.toLowerCase()));
    if (!level) throw new Error(`the levels are ${names().join(', ')}`);
    return level[0]!;
  },
};

/** Gives a snake_case spec the camelCase methods that the core calls. Any other type is returned unchanged. */
export function coreSpecOf(type: unknown): unknown {
  const spec = (typeof type === 'function' && 'argSpec' in type ? type.argSpec : type) as Keywords | undefined;
  const methods = ['from_string', 'post_process', 'before_close'];
  const renamed = methods.filter((name) => typeof spec === 'object' && typeof spec?.[name] === 'function');
  if (renamed.length === 0) return type;
  const renamedSpec = Object.create(spec!) as Keywords;
  for (const name of renamed) renamedSpec[camelCase(name)] ??= (spec![name] as () => unknown).bind(spec);
  return renamedSpec;
}

/** The `type` to pass to the core. For `'log_level'`, a spec that the program or a plugin registered wins over ours. */
export function coreTypeOf(parser: ArgumentParser, type: unknown): unknown {
  return type === 'log_level'
    ? probeArgument(parser, 'addPositional', ['value', { type }], LOG_LEVEL).spec
    : coreSpecOf(type);
}

/** Asks the core for a type's spec. A function has one only if a plugin or `register_spec` gives it one. */
function resolveSpec(parser: ArgumentParser, type: unknown, isFunction: boolean): Spec | undefined {
  const fallbackSpec = isFunction ? { fromString: String } : undefined;
  const { spec } = probeArgument(parser, 'addPositional', ['value', { type: coreTypeOf(parser, type) }], fallbackSpec);
  return spec === fallbackSpec ? undefined : spec;
}
