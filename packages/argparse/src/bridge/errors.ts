// argparse's words for the mistakes that the core finds.
import {
  ArgumentError as CoreError,
  type CliError,
  type HookContext,
  type Plugin,
  PluginError,
  suggest,
} from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
import { BooleanOptionalAction } from '../classes/builtin-actions.js';
import { ArgumentError } from '../classes/errors.js';
import { HIDDEN } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { repr } from '../python.js';
import { redactExtras } from './redact.js';

/** What became of each word that was checked against an action's choices. */
export type Converted = Map<string, { action: Action; value: unknown }>;

export function reword(error: CoreError, parser: ArgumentParser, converted: Converted): ArgumentError {
  const { message, origin, otherOrigin, cause } = error;
  if ((origin ?? otherOrigin) === undefined) {
    return cause instanceof ArgumentError ? cause : new ArgumentError(undefined, textOf(error, parser, converted));
  }
  // From a plugin, so argparse has no words for it. Ours would name the argument twice.
  const isOurs = cause instanceof ArgumentError && cause.cause instanceof Error;
  return new ArgumentError(
    undefined,
    isOurs ? message.replace(cause.message, () => (cause.cause as Error).message) : message,
  );
}

/** Made from the fields, since the core's message escapes, shortens and hides things that argparse shows. */
function textOf(error: CoreError, parser: ArgumentParser, converted: Converted): string {
  const { code, argument, text = '', candidates, reason, message, cause } = error;
  const subject = `argument ${argument}: `;
  if (code === 'argument-file' && 'errno' in Object(cause)) return (cause as Error).message;
  // A converter's, a plugin's or the program's words. The first are ours once more if the core took a secret out.
  if (reason !== undefined) return reason.startsWith(subject) ? reason : message;
  switch (code) {
    case 'invalid-choice':
      return subject + refusedChoice(error, parser, converted);
    case 'unexpected-value':
      return `${subject}ignored explicit argument ${repr(text)}`;
    case 'missing-value':
      return subject + message.slice(message.lastIndexOf('expected'));
    case 'conflict':
      return `${subject}not allowed with argument ${candidates.join(', ')}`;
    case 'ambiguous-option':
      return `ambiguous option: ${text} could match ${candidates.join(', ')}`;
    case 'missing-required':
      return `the following arguments are required: ${candidates.join(', ')}`;
    case 'missing-one-of':
      return `one of the arguments ${candidates.join(' ')} is required`;
    case 'unrecognized-arguments':
      return `unrecognized arguments: ${candidates.join(' ')}`;
    default:
      return message;
  }
}

function refusedChoice({ text = '', candidates }: CoreError, parser: ArgumentParser, converted: Converted): string {
  if (text === HIDDEN && candidates.length === 0) return `invalid choice: '${HIDDEN}'`;
  const { action, value } = converted.get(text) ?? { value: text };
  const allText = [value, ...((action && choicesOf(action)) ?? [])].every((each) => typeof each === 'string');
  const closest = parser.suggest_on_error && allText ? suggest(String(value), candidates) : undefined;
  const hint = closest === undefined ? '' : `, maybe you meant ${repr(closest)}?`;
  return `invalid choice: ${repr(String(value))}${hint} (choose from ${candidates.map(repr).join(', ')})`;
}

/** The core does not know that a `BooleanOptionalAction` has two meanings, and would advise `--x` for a former `--no-y`. */
export function rewordWarning(text: string, { _option_string_actions: actionsByFlag }: ArgumentParser): string {
  return text.replace(/(?<=option '(--no-\S+)' is deprecated: use '--)/, (_, flag: string) =>
    actionsByFlag[flag] instanceof BooleanOptionalAction ? 'no-' : '',
  );
}

/** What `formatError` hooks are shown. */
export interface Failure {
  readonly context: HookContext | undefined;
  /** The core's error, whose fields hold what the message says. */
  readonly error?: CoreError;
}

/** Each parser, from the one at fault outwards, reports the error, unless it was told to throw instead. */
export function reportError(parsers: readonly ArgumentParser[], thrown: unknown, failure: Failure): void {
  for (const parser of parsers) {
    if (!(thrown instanceof ArgumentError)) break;
    if (!parser.exit_on_error) continue;
    const { message } = thrown;
    const text = formatted(parser, message, failure.error ?? new CoreError(message, { reason: message }), failure);
    try {
      return typeof text === 'string' ? parser.error(text) : parser.exit(parser.usage_exit_code ?? 2, text.output);
    } catch (again) {
      thrown = again;
    }
  }
  throw thrown;
}

export function reportExtras(parser: ArgumentParser, words: readonly string[], context: Failure['context']): void {
  const extras = redactExtras(parser, words);
  const message = `unrecognized arguments: ${extras.join(' ')}`;
  const error = new CoreError(message, { code: 'unrecognized-arguments', text: extras[0], candidates: extras });
  reportError([parser], new ArgumentError(undefined, message), { context, error });
}

/** An expected failure of a plugin, such as output that cannot be written: one line, and no usage. */
export function reportCliError(parser: ArgumentParser, error: CliError, failure: Failure): never {
  if (parser.exit_on_error && error.message) {
    const text = formatted(parser, error.message, error, failure);
    parser.exit(error.exitCode, typeof text === 'string' ? `${parser.prog}: error: ${text}\n` : text.output);
  }
  throw error;
}

function formatted(
  parser: ArgumentParser,
  message: string,
  error: CoreError | CliError,
  { context }: Failure,
): string | { output: string } {
  if (!context) return message;
  for (const plugin of new Set(pluginsOf(parser))) {
    try {
      const answer = plugin.formatError?.(message, error, context) ?? message;
      if (typeof answer === 'string') message = answer;
      else if ('output' in answer) return answer;
      else throw new Error('expected a message or { output }, and no promise');
    } catch (cause) {
      // What is no error comes from `finish`, which has said all.
      if (!(cause instanceof Error)) return { output: '' };
      throw new PluginError(plugin.name, 'formatError', cause);
    }
  }
  return message;
}

function pluginsOf(parser: ArgumentParser | undefined): Pick<Plugin, 'name' | 'formatError'>[] {
  return parser ? [...pluginsOf(parser._origin?.parser), ...parser._plugins] : [];
}
