// Converting with argparse's `type` functions.
import type { Spec } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { ArgumentError, ArgumentTypeError } from '../classes/errors.js';
import { HIDDEN, isSecret } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { camelCase, type Keywords, repr } from '../python.js';
import { extensionsOf, probeArgument } from './extensions.js';

type Convert = (text: string) => unknown;

/** The core's spec for a type, or `undefined` for one that argparse itself would convert. */
export function specFor(parser: ArgumentParser, type: unknown): Spec | undefined {
  if (type === undefined || type === null || parser._registry_get('type', type) !== undefined) return undefined;
  const isFunction = typeof type === 'function' && !('argSpec' in type);
  return isFunction && extensionsOf(parser).length === 0 ? undefined : resolveSpec(parser, type, isFunction);
}

/** The function that converts an action's words, if it has one. It throws an `ArgumentError` to refuse a word. */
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
      const refusal = `${invalidValueMessage(parser, action, text)}${spec ? ` (${cause.message})` : ''}`;
      // A converter's own words may repeat any part of the text.
      if (isSecret(action)) throw new ArgumentError(action, invalidValueMessage(parser, action, HIDDEN));
      const reason = cause instanceof ArgumentTypeError ? cause.message : refusal;
      throw Object.assign(new ArgumentError(action, reason), { cause });
    }
  };
}

/** In argparse such an error ends the program with its stack, and that of `JSON.parse` would show the secret. */
function mayContainText(cause: unknown, text: string): cause is Error {
  return cause instanceof SyntaxError || (cause instanceof Error && text !== '' && cause.message.includes(text));
}

function invalidValueMessage(parser: ArgumentParser, action: Action, text: string): string {
  const name = typeNameOf(parser, action);
  return `invalid ${name ? `${name} ` : ''}value: ${repr(text)}`;
}

export function typeNameOf(parser: ArgumentParser, { type }: Action): string | undefined {
  if (typeof type === 'string') return type;
  return ((specFor(parser, type) ?? parser._registry_get('type', type, type)) as { name?: string } | undefined)?.name;
}

function callOrConstruct(type: Convert, text: string): unknown {
  try {
    return type(text);
  } catch (error) {
    // No test tells a class from a function that may be called, such as `Number`.
    if (error instanceof TypeError && /without .new.|requires 'new'/.test(error.message))
      return Reflect.construct(type, [text]);
    throw error;
  }
}

/** Each level's name, then what else it may be called. */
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

/** The spec that the core has for a type. A function stays argparse's unless a plugin or a registered spec claims it. */
function resolveSpec(parser: ArgumentParser, type: unknown, isFunction: boolean): Spec | undefined {
  const fallbackSpec = isFunction ? { fromString: String } : undefined;
  const { spec } = probeArgument(parser, 'addPositional', ['value', { type: coreTypeOf(parser, type) }], fallbackSpec);
  return spec === fallbackSpec ? undefined : spec;
}
