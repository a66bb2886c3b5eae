// argparse's words for the mistakes that the core finds.
import { type ArgumentError as CoreError, suggest } from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
import { BooleanOptionalAction } from '../classes/builtin-actions.js';
import { ArgumentError } from '../classes/errors.js';
import { HIDDEN } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { repr } from '../python.js';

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
