// Runs the matcher on one command's words, and records the result for errors and for later stages.
import { matchLine } from '../match/default-command.js';
import type { Matching } from '../match/events.js';
import { findLongDashFlag } from '../match/long-dashes.js';
import { resolveOptions } from '../match/resolve-options.js';
import { MESSAGES } from '../messages.js';
import type { CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { CommandMatch } from './errors/context.js';
import type { ParseState } from './state.js';

/** Lets plugins rewrite unknown options, and matches the words. `atCommand` is for words that an alias expanded to. */
export function* matchArgv(
  state: ParseState,
  command: CommandModel,
  typed: readonly string[],
  offset: number,
  atCommand: boolean,
): Steps<Matching['events']> {
  const { words, consumed, bare } = yield* resolveOptions(command, typed, state.context, atCommand);
  const match = yield* matchCommand(state, command, words, offset, atCommand);
  // The option is a plugin's, and those after it have not been resolved, so none of them counts as unknown.
  addMatch(state.matches, command, bare ? { ...match, unknown: [] } : match);
  if (bare) {
    const values = { argument: bare, error: { text: MESSAGES.expectedOne } };
    state.fail({
      code: 'custom',
      reason: { text: MESSAGES.aboutArgument, values },
      details: { code: 'missing-value', nargs: 1 },
    });
  }
  for (const { word, notifyPlugin } of consumed) {
    state.consumed.push(word);
    yield* notifyPlugin();
  }
  return match.events;
}

/** Matches words that plugins have rewritten already. */
export function* matchCommand(
  { root }: ParseState,
  command: CommandModel,
  words: readonly string[],
  offset: number,
  atCommand: boolean,
): Steps<CommandMatch> {
  const matching = yield* matchLine(command, words, atCommand);
  const longDash = root.options.argparseErrors ? undefined : findLongDashFlag(command, words, matching, atCommand);
  const { events, extras, unknown } = matching;
  return { words, offset, events, extras, unknown, longDash };
}

/** Records a command's match. A command has several when an alias is expanded: one up to the alias, and one from there. */
export function addMatch(matches: Map<CommandModel, CommandMatch>, command: CommandModel, match: CommandMatch): void {
  const earlier = matches.get(command);
  if (!earlier) return void matches.set(command, match);
  matches.set(command, {
    ...match,
    events: earlier.events.concat(match.events),
    extras: earlier.extras.concat(match.extras),
    unknown: earlier.unknown.concat(match.unknown),
    longDash: earlier.longDash ?? match.longDash,
  });
}
