import { ArgumentError } from '../../errors/classes.js';
import { MESSAGES } from '../../messages.js';
import { hidePasswords } from '../../text/passwords.js';
import { escapeControls } from '../../text/quote.js';
import { type Message, toEnglish } from '../../text/template.js';
import { countOf, summaryOf, withSubject } from './format.js';
import type { Match } from '../../match/events.js';
import { nameOf } from '../../model/labels.js';
import type { ErrorInfo, Wording } from '../../model/error-info.js';
import { visibleNames } from '../../model/predicates.js';
import type { CommandModel } from '../../model/records.js';
import { tryLoadSubcommand } from '../../model/tree.js';
import type { Steps } from '../../steps.js';
import { hintFor, withDroppedLine } from './hints.js';
import type { ErrorContext } from './context.js';
import { screened } from './screen.js';
import { redactError } from './redact.js';

/** What each error was made from. */
const sources = new WeakMap<object, { command: CommandModel; fields: ErrorInfo<string>; shown: ErrorInfo<string> }>();

/** Adds a hint to an error, takes the secrets out of it, and puts it into words. */
export function createError(state: ErrorContext, found: ErrorInfo): ArgumentError {
  const info = withDroppedLine(state, found);
  const hint = info.hint ?? (state.current.suggestOnError ? hintFor(state, info) : undefined);
  const inLanguage = (render: Render): ErrorInfo<string> => {
    const [reason, origin, otherOrigin] = [info.reason, info.origin, info.otherOrigin].map(
      (each) => each && textOf(each, render),
    );
    return redactError(state, { ...info, hint, reason, origin, otherOrigin }, render({ text: MESSAGES.invalidSecret }));
  };
  const source = { command: state.current, fields: inLanguage(toEnglish), shown: inLanguage(translator(state)) };
  const error = usageError(state, source.command, source.fields, source.shown);
  sources.set(error, source);
  return error;
}

type Render = (message: Message) => string;

function translator({ context }: ErrorContext): Render {
  return ({ text, values }) => context.translate(text, values);
}

function textOf(wording: Wording, render: Render): string {
  return typeof wording === 'string' ? wording : render(wording);
}

function usageError(
  state: ErrorContext,
  command: CommandModel,
  fields: ErrorInfo<string>,
  shown: ErrorInfo<string>,
): ArgumentError {
  const { code, argument, cause } = fields;
  const nargs = code === 'missing-value' ? countOf(argument?.nargs) : undefined;
  const details = { ...fields, argument: argument?.name, nargs, ...fields.details, commandPath: command.path };
  // Only the programmer's own message may have several lines.
  const keepLines = code === 'custom' && cause === undefined;
  const printable = (wording: Wording): string =>
    escapeControls(hidePasswords(textOf(wording, translator(state))), { keepLines });
  const summary = printable(summaryOf(shown));
  const error = new ArgumentError(printable(withSubject(shown, summary)), details);
  return Object.defineProperty(error, 'summary', { value: summary });
}

/** What a failed parse throws in the end. It is made only now, since that may have to wait for builders. */
export function* finalError(state: ErrorContext, thrown: unknown, argv: readonly string[]): Steps<unknown> {
  const source = sources.get(thrown as object);
  const fields = source && (yield* screened(state, source.fields, argv));
  if (!source || fields === source.fields) return thrown;
  return usageError(state, source.command, fields!, yield* screened(state, source.shown, argv));
}

/** For a word that names no command. It may be the value of an option that belongs after a later word. */
export function* throwUnknownCommand(state: ErrorContext, { argument, words }: Match): Steps<never> {
  const { command } = argument;
  const line = state.matches.get(command)!;
  const mayBeValue = command.suggestOnError && line.extras.length > 0;
  const later = mayBeValue && words.map((word) => command.subcommandsByName.get(word)).find(Boolean);
  const matches = new Map(state.matches);
  const built = later && (yield* tryLoadSubcommand(command, later, state.context.async));
  if (built) matches.set(built, { words: [], offset: 0, events: [], extras: [] });
  const info = {
    argument: { ...argument, name: nameOf(argument) },
    text: words[0],
    candidates: visibleNames(command),
  };
  throw createError({ ...state, matches }, { code: 'invalid-choice', ...info, extras: line.extras });
}
