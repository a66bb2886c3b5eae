import type { ArgumentError } from '../../errors/classes.js';
import { usageError } from '../../help/wording.js';
import type { Match } from '../../match/events.js';
import { nameOf } from '../../model/labels.js';
import type { Problem } from '../../model/problem.js';
import { visibleNames } from '../../model/questions.js';
import type { CommandModel, SubcommandModel } from '../../model/records.js';
import { enter } from '../../model/tree.js';
import { isPromise, runEagerly, type Steps } from '../../steps.js';
import { hintFor, withDroppedLine } from './hints.js';
import type { Progress } from './progress.js';
import { withoutSecrets } from './secrets.js';

/** Adds a hint to a problem, takes the secrets out of it, and puts it into words. */
export function errorFor(state: Progress, found: Problem): ArgumentError {
  const problem = withDroppedLine(state, found);
  const hint = problem.hint ?? (state.current.suggestOnError ? hintFor(state, problem) : undefined);
  return usageError(state.current, withoutSecrets(state, { ...problem, hint }));
}

/** For a word that names no command. It may be the value of an option that belongs after a later word. */
export function* refuseCommand(state: Progress, { argument, words }: Match): Steps<never> {
  const { command } = argument;
  const line = state.lines.get(command)!;
  const mayBeValue = command.suggestOnError && line.extras.length > 0;
  const later = mayBeValue && words.map((word) => command.subcommandsByName.get(word)).find(Boolean);
  const lines = new Map(state.lines);
  const built = later && (state.context.async ? yield* enter(command, later) : builtAtOnce(command, later));
  if (built) lines.set(built, { words: [], offset: 0, events: [], extras: [] });
  const problem = {
    argument: { ...argument, name: nameOf(argument) },
    text: words[0],
    candidates: visibleNames(command),
  };
  throw errorFor({ ...state, lines }, { code: 'invalid-choice', ...problem, extras: line.extras });
}

function builtAtOnce(command: CommandModel, subcommand: SubcommandModel): CommandModel | undefined {
  const built = runEagerly(enter(command, subcommand));
  if (!isPromise(built)) return built;
  built.then(undefined, () => {});
  return undefined;
}
