import { matchLine } from '../match/default-command.js';
import type { Matching } from '../match/events.js';
import { resolveOptions } from '../match/resolve-options.js';
import { MESSAGES } from '../messages.js';
import type { CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { ParseState } from './state.js';

/** Matches a command's words, and notes them for errors. `atCommand` is for those that stand in the place of an alias. */
export function* matchArgv(
  state: ParseState,
  command: CommandModel,
  typed: readonly string[],
  offset: number,
  atCommand: boolean,
): Steps<Matching['events']> {
  const { words, consumed, bare } = yield* resolveOptions(command, typed, state.context, atCommand);
  const { events, extras } = yield* matchLine(command, words, atCommand);
  const earlier = state.matches.get(command);
  const match = { words, offset, events, extras };
  state.matches.set(
    command,
    earlier ? { ...match, events: [...earlier.events, ...events], extras: [...earlier.extras, ...extras] } : match,
  );
  if (bare)
    state.fail({
      code: 'custom',
      reason: { text: MESSAGES.aboutArgument, values: { argument: bare, error: { text: MESSAGES.expectedOne } } },
      details: { code: 'missing-value', nargs: 1 },
    });
  for (const { word, notifyPlugin } of consumed) {
    state.consumed.push(word);
    yield* notifyPlugin();
  }
  return events;
}
