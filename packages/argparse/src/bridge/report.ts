// Telling the user of a failed parse, through the parser's own `error` and `exit`, which programs replace.
import { ArgumentError as CoreError, type CliError, type HookContext, type Plugin, PluginError } from '@spargear/core';
import { ArgumentError } from '../classes/errors.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { redactExtras } from './redact.js';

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
