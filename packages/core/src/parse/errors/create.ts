// Makes an `ArgumentError` from an error's data: adds a hint, hides secrets, and words the message.
import { ArgumentError } from '../../errors/classes.js';
import type { ErrorInfo, Wording } from '../../model/error-info.js';
import type { CommandModel } from '../../model/records.js';
import { hidePasswords } from '../../text/passwords.js';
import { escapeControls } from '../../text/quote.js';
import { type Message, toEnglish } from '../../text/template.js';
import type { ErrorContext } from './context.js';
import { countOf, listsCommands, summaryOf, withSubject } from './format.js';
import { hintFor, withDroppedLine } from './hints.js';
import { redactError } from './redact.js';

/** What an error was made from, so that it can be made again once the rest of the command line is known. */
interface ErrorSource {
  readonly command: CommandModel;
  readonly info: ErrorInfo;
  readonly message: string;
  /** The message lists the command's subcommands, so the usage line above it need not. */
  readonly listsCommands: boolean;
}

const sources = new WeakMap<object, ErrorSource>();

/** Gives what an error was made from, unless a program or a plugin made it with `new ArgumentError`. */
export function sourceOfError(error: Error): ErrorSource | undefined {
  return sources.get(error);
}

export function createError(state: ErrorContext, found: ErrorInfo): ArgumentError {
  const { current: command, context } = state;
  const explained = withDroppedLine(state, found);
  const hint = explained.hint ?? (command.suggestOnError ? hintFor(state, explained) : undefined);
  const info = { ...explained, hint };
  const translate = ({ text, values }: Message): string => context.translate(text, values);
  // The fields stay English, and only the message is translated.
  const fields = redactError(state, inLanguage(info, toEnglish), 'fields');
  const shown = redactError(state, inLanguage(info, translate), 'message');

  const { code, argument, cause } = info;
  // Only the programmer's own message may have several lines.
  const keepLines = code === 'custom' && cause === undefined;
  const printable = (wording: Wording): string =>
    escapeControls(hidePasswords(textOf(wording, translate)), { keepLines });
  const summary = printable(summaryOf(shown));
  const message = printable(withSubject(shown, summary));
  const nargs = code === 'missing-value' ? countOf(argument?.nargs) : undefined;
  const details = { ...fields, argument: argument?.name, nargs, ...fields.details, commandPath: command.path };
  const error = new ArgumentError(message, details);
  Object.defineProperty(error, 'summary', { value: summary, writable: true, configurable: true });
  sources.set(error, { command, info: found, message, listsCommands: listsCommands(shown) });
  return error;
}

function inLanguage(info: ErrorInfo, render: (message: Message) => string): ErrorInfo<string> {
  const [reason, origin, otherOrigin] = [info.reason, info.origin, info.otherOrigin].map(
    (wording) => wording && textOf(wording, render),
  );
  return { ...info, reason, origin, otherOrigin };
}

function textOf(wording: Wording, render: (message: Message) => string): string {
  return typeof wording === 'string' ? wording : render(wording);
}
