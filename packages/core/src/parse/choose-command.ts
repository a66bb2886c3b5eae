import { defaultCommandOf } from '../match/default-command.js';
import type { Match } from '../match/events.js';
import { hasPrefix } from '../model/names.js';
import type { SubcommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { refuseCommand } from './mistakes/error.js';
import { commandFromPlugins } from './plugin-commands.js';
import type { ParseState } from './state.js';

/** The command that a match leads to, and whether its first word is that command's name. */
export function* chooseCommand(
  state: ParseState,
  match: Match,
): Steps<{ subcommand: SubcommandModel; named: boolean }> {
  const { command } = match.argument;
  const [word] = match.words;
  const asks = word !== undefined && !hasPrefix(word, command.prefixChars);
  const named = command.subcommandsByName.get(word!) ?? (asks ? yield* commandFromPlugins(state, match) : undefined);
  const subcommand = named ?? defaultCommandOf(command) ?? (yield* refuseCommand(state, match));
  return { subcommand, named: named !== undefined };
}
