import type { ArgumentError } from '../../errors/classes.js';
import { usageError } from './format.js';
import type { Match } from '../../match/events.js';
import { nameOf } from '../../model/labels.js';
import type { ErrorInfo } from '../../model/error-info.js';
import { visibleNames } from '../../model/predicates.js';
import type { CommandModel } from '../../model/records.js';
import { tryLoadSubcommand } from '../../model/tree.js';
import type { Steps } from '../../steps.js';
import { hintFor, withDroppedLine } from './hints.js';
import type { ErrorContext } from './context.js';
import { screened } from './screen.js';
import { redactError } from './redact.js';

/** What each error was made from. */
const sources = new WeakMap<object, { command: CommandModel; info: ErrorInfo }>();

/** Adds a hint to a problem, takes the secrets out of it, and puts it into words. */
export function createError(state: ErrorContext, found: ErrorInfo): ArgumentError {
  const info = withDroppedLine(state, found);
  const hint = info.hint ?? (state.current.suggestOnError ? hintFor(state, info) : undefined);
  const source = { command: state.current, info: redactError(state, { ...info, hint }) };
  const error = usageError(source.command, source.info);
  sources.set(error, source);
  return error;
}

/** What a failed parse throws in the end. It is made only now, since that may have to wait for builders. */
export function* finalError(state: ErrorContext, thrown: unknown, argv: readonly string[]): Steps<unknown> {
  const source = sources.get(thrown as object);
  const info = source && (yield* screened(state, source.info, argv));
  return source && info !== source.info ? usageError(source.command, info!) : thrown;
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
