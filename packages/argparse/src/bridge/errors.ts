// Usage errors: gives the core's errors CPython's wording, and reports them through the parser's own `error` and `exit`
// methods, which programs override.
import {
  type Argument,
  ArgumentError as CoreError,
  type CliError,
  type HookContext,
  PluginError,
  quote,
  suggest,
} from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
import { ArgumentError } from '../classes/errors.js';
import { HIDDEN } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { parsersFromTop } from '../classes/subparsers.js';
import { invalidValueMessage, typeNameOf } from '../define/types.js';
import { repr } from '../python.js';
import { redactMessage } from './redact.js';

/** What the session noted during a parse, and the core's error does not say. */
export interface ParseNotes {
  /** The core's definition of each action. */
  readonly coreArguments: Map<Action, Argument>;
  /** The value that each text was converted to, for actions that have choices. argparse's error shows that value. */
  readonly converted: Map<string, { action: Action; value: unknown }>;
  /** The latest error from the converter of one of argparse's actions. */
  rejected?: { action: Action; text: string; error: ArgumentError };
}

/** Turns the core's usage error into argparse's. `parser` is the one whose arguments were wrong. */
export function toArgparseError(error: CoreError, parser: ArgumentParser, notes: ParseNotes): ArgumentError {
  const { code, argument, text, origin, otherOrigin, cause } = error;
  // argparse has no wording for a value from a plugin, such as an environment variable.
  if ((origin ?? otherOrigin) !== undefined) return new ArgumentError(undefined, error.message);
  const { rejected, coreArguments } = notes;
  if (code === 'invalid-value' && rejected && coreArguments.get(rejected.action)?.name === argument) {
    if (text === rejected.text) return rejected.error;
    // The core has hidden a secret in the text. The converter's own message may repeat it in any form, so it is dropped.
    return new ArgumentError(rejected.action, invalidValueMessage(typeNameOf(parser, rejected.action), text ?? ''));
  }
  return cause instanceof ArgumentError ? cause : new ArgumentError(undefined, messageOf(error, parser, notes));
}

/** CPython's message for an error. It is made from the fields, since the core's wording is its own and may change. */
function messageOf(error: CoreError, parser: ArgumentParser, notes: ParseNotes): string {
  const { code, argument, text = '', type, candidates, reason, message, cause } = error;
  if (code === 'argument-file' && 'errno' in Object(cause)) return (cause as Error).message;
  // A spec rejected a value. The core's message will not do, since it hides a value that follows an unknown option.
  if (code === 'invalid-value' && cause !== undefined && argument !== undefined && error.text !== undefined)
    return `argument ${argument}: invalid ${type ? `${type} ` : ''}value: ${quote(text)}${reason ? ` (${reason})` : ''}`;
  // The reason is a plugin's or the program's own, so CPython has no wording for it.
  if (reason !== undefined) return message;
  switch (code) {
    case 'invalid-choice':
      return `argument ${argument}: ${invalidChoiceMessage(error, parser, notes)}`;
    case 'unexpected-value':
      return `argument ${argument}: ignored explicit argument ${repr(text)}`;
    case 'missing-value':
      return `argument ${argument}: expected ${expectedCount(error, parser, notes)}`;
    case 'conflict':
      return `argument ${argument}: not allowed with argument ${candidates.join(', ')}`;
    case 'ambiguous-option':
      return `ambiguous option: ${text} could match ${candidates.join(', ')}`;
    case 'missing-required':
      return `the following arguments are required: ${candidates.join(', ')}`;
    case 'missing-one-of':
      return `one of the arguments ${candidates.join(' ')} is required`;
    case 'unrecognized-arguments':
      return unrecognizedMessage(candidates);
    default:
      return message;
  }
}

function unrecognizedMessage(extras: readonly string[]): string {
  return `unrecognized arguments: ${extras.join(' ')}`;
}

function expectedCount({ argument, nargs }: CoreError, parser: ArgumentParser, { coreArguments }: ParseNotes): string {
  if (typeof nargs !== 'number') return 'at least one argument';
  if (nargs !== 1) return `${nargs} arguments`;
  // CPython writes a digit for an explicit `nargs: 1`, and a word for the default.
  const action = parser._actions.find((each) => coreArguments.get(each)?.name === argument);
  return action?.nargs === 1 ? '1 argument' : 'one argument';
}

function invalidChoiceMessage({ text = '', candidates }: CoreError, parser: ArgumentParser, notes: ParseNotes): string {
  if (text === HIDDEN && candidates.length === 0) return `invalid choice: '${HIDDEN}'`;
  const { action, value } = notes.converted.get(text) ?? { value: text };
  const allText = [value, ...((action && choicesOf(action)) ?? [])].every((each) => typeof each === 'string');
  const closest = parser.suggest_on_error && allText ? suggest(String(value), candidates) : undefined;
  const hint = closest === undefined ? '' : `, maybe you meant ${repr(closest)}?`;
  return `invalid choice: ${repr(String(value))}${hint} (choose from ${candidates.map(repr).join(', ')})`;
}

/** What `formatError` hooks receive beside the message. */
export interface Failure {
  readonly context: HookContext | undefined;
  /** The core's error, with its code and fields, if the core found the error. */
  readonly error?: CoreError;
}

/**
 * Reports an `ArgumentError` through the first of `parsers`, innermost first, that has `exit_on_error`. If none has, or
 * `thrown` is another kind of error, it is rethrown. An `error` method that throws passes its error to the next parser.
 */
export function reportError(parsers: readonly ArgumentParser[], thrown: unknown, failure: Failure): void {
  for (const parser of parsers) {
    if (!(thrown instanceof ArgumentError)) break;
    if (!parser.exit_on_error) continue;
    const { message } = thrown;
    const text = applyFormatError(
      parser,
      message,
      failure.error ?? new CoreError(message, { reason: message }),
      failure,
    );
    try {
      return typeof text === 'string' ? parser.error(text) : parser.exit(parser.usage_exit_code ?? 2, text.output);
    } catch (again) {
      thrown = again;
    }
  }
  throw thrown;
}

/** Reports the arguments that no action took. Any secret among them must have been hidden already. */
export function reportExtras(parser: ArgumentParser, extras: readonly string[], context: Failure['context']): void {
  const message = unrecognizedMessage(extras);
  const error = new CoreError(message, { code: 'unrecognized-arguments', text: extras[0], candidates: extras });
  reportError([parser], new ArgumentError(undefined, message), { context, error });
}

/** Reports a plugin's `CliError`, such as output that cannot be written: one line, without the usage. */
export function reportCliError(parser: ArgumentParser, error: CliError, failure: Failure): never {
  if (parser.exit_on_error && error.message) {
    const text = applyFormatError(parser, redactMessage(parser, error.message), error, failure);
    parser.exit(error.exitCode, typeof text === 'string' ? `${parser.prog}: error: ${text}\n` : text.output);
  }
  throw error;
}

/** Passes a message through the plugins' `formatError` hooks. An answer of `{ output }` is all that will be printed. */
function applyFormatError(
  parser: ArgumentParser,
  message: string,
  error: CoreError | CliError,
  { context }: Failure,
): string | { output: string } {
  if (!context) return message;
  for (const plugin of new Set(parsersFromTop(parser).flatMap(({ _plugins }) => _plugins))) {
    try {
      const answer = plugin.formatError?.(message, error, context) ?? message;
      if (typeof answer === 'string') message = answer;
      else if ('output' in answer) return answer;
      else throw new Error('expected a message or { output }, and no promise');
    } catch (cause) {
      // `context.finish` throws something that is not an `Error`, and has already printed its own output.
      if (!(cause instanceof Error)) return { output: '' };
      throw new PluginError(plugin.name, 'formatError', cause);
    }
  }
  return message;
}
