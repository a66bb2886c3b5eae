// Converting with argparse's `type` functions, and argparse's words for what went wrong.
import { type ArgumentError as CoreError, suggest } from '@spargear/core';
import type { Action } from './action.js';
import { choicesOf } from './builtin-actions.js';
import { ArgumentError, ArgumentTypeError } from './errors.js';
import { HIDDEN, isSecret, specFor } from './extensions.js';
import type { ArgumentParser } from './parser.js';
import { repr } from './python.js';

type Convert = (text: string) => unknown;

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
      if (!(cause instanceof (spec ? Error : TypeError) || cause instanceof ArgumentTypeError)) throw cause;
      const name = typeof action.type === 'string' ? action.type : (spec ?? type).name;
      if (isSecret(action)) throw new ArgumentError(action, `invalid ${name ? `${name} ` : ''}value: '${HIDDEN}'`);
      const refusal = `invalid ${name ? `${name} ` : ''}value: ${repr(text)}${spec ? ` (${cause.message})` : ''}`;
      const reason = cause instanceof ArgumentTypeError ? cause.message : refusal;
      throw Object.assign(new ArgumentError(action, reason), { cause });
    }
  };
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

/** What became of a word that was checked against an action's choices. */
export interface Converted {
  action: Action;
  value: unknown;
}

/** The core's error as argparse words it. */
export function reword(
  error: CoreError,
  parser: ArgumentParser,
  converted: ReadonlyMap<string, Converted>,
): ArgumentError {
  const { code, argument, text = '', candidates, origin, cause } = error;
  const about = (reason: string): string => `argument ${argument}: ${reason}`;
  let message = error.message;
  if (origin !== undefined) {
    // From a plugin, so argparse has no words for it. Ours would name the argument twice.
    if (cause instanceof ArgumentError) message = message.replace(cause.message, (cause.cause as Error).message);
  } else if (code === 'invalid-choice') {
    const { action, value } = converted.get(text) ?? { value: text };
    const allText = [value, ...((action && choicesOf(action)) ?? [])].every((each) => typeof each === 'string');
    const closest = parser.suggest_on_error && allText ? suggest(String(value), candidates) : undefined;
    const hint = closest === undefined ? '' : `, maybe you meant ${repr(closest)}?`;
    message = about(`invalid choice: ${repr(String(value))}${hint} (choose from ${candidates.map(repr).join(', ')})`);
  } else if (code === 'unexpected-value') {
    message = about(`ignored explicit argument ${repr(text)}`);
  } else if (code === 'argument-file' && cause instanceof Error && 'errno' in cause) {
    message = cause.message;
  }
  return new ArgumentError(undefined, message);
}
