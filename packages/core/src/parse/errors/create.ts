import type { ArgumentError } from '../../errors/classes.js';
import { usageError } from './format.js';
import type { Match } from '../../match/events.js';
import { nameOf } from '../../model/labels.js';
import type { Problem } from '../../model/error-info.js';
import { visibleNames } from '../../model/predicates.js';
import type { CommandModel } from '../../model/records.js';
import { enterIfReady } from '../../model/tree.js';
import type { Steps } from '../../steps.js';
import { hintFor, withDroppedLine } from './hints.js';
import type { Progress } from './context.js';
import { screened } from './screen.js';
import { withoutSecrets } from './redact.js';

/** What each error was made from. */
const sources = new WeakMap<object, { command: CommandModel; problem: Problem }>();

/** Adds a hint to a problem, takes the secrets out of it, and puts it into words. */
export function errorFor(state: Progress, found: Problem): ArgumentError {
  const problem = withDroppedLine(state, found);
  const hint = problem.hint ?? (state.current.suggestOnError ? hintFor(state, problem) : undefined);
  const source = { command: state.current, problem: withoutSecrets(state, { ...problem, hint }) };
  const error = usageError(source.command, source.problem);
  sources.set(error, source);
  return error;
}

/** What a failed parse throws in the end. It is made only now, since that may have to wait for builders. */
export function* finalError(state: Progress, thrown: unknown, argv: readonly string[]): Steps<unknown> {
  const source = sources.get(thrown as object);
  const problem = source && (yield* screened(state, source.problem, argv));
  return source && problem !== source.problem ? usageError(source.command, problem!) : thrown;
}

/** For a word that names no command. It may be the value of an option that belongs after a later word. */
export function* refuseCommand(state: Progress, { argument, words }: Match): Steps<never> {
  const { command } = argument;
  const line = state.lines.get(command)!;
  const mayBeValue = command.suggestOnError && line.extras.length > 0;
  const later = mayBeValue && words.map((word) => command.subcommandsByName.get(word)).find(Boolean);
  const lines = new Map(state.lines);
  const built = later && (yield* enterIfReady(command, later, state.context.async));
  if (built) lines.set(built, { words: [], offset: 0, events: [], extras: [] });
  const problem = {
    argument: { ...argument, name: nameOf(argument) },
    text: words[0],
    candidates: visibleNames(command),
  };
  throw errorFor({ ...state, lines }, { code: 'invalid-choice', ...problem, extras: line.extras });
}
