import { callAll } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import type { Match } from '../match/events.js';
import { MESSAGES } from '../messages.js';
import { hasPrefix } from '../model/names.js';
import type { SubcommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { throwUnknownCommand } from './errors/create.js';
import { commandFromPlugins } from './commands.js';
import type { ParseState } from './state.js';

type Choice = { subcommand: SubcommandModel; named: boolean } | { words: readonly string[] };

/** The command that a match leads to, and whether its first word is that command's name; or the words that it stands for. */
export function* chooseCommand(state: ParseState, match: Match, aliases: readonly string[]): Steps<Choice> {
  const { command } = match.argument;
  const [word] = match.words;
  const asks = word !== undefined && !hasPrefix(word, command.prefixChars);
  const named = command.subcommandsByName.get(word!) ?? (asks ? yield* commandFromPlugins(state, match) : undefined);
  if (named && 'words' in named) {
    if (!aliases.includes(word!)) return named;
    const cycle = [...aliases.slice(aliases.indexOf(word!)), word!].map(quote).join(' -> ');
    state.fail({ code: 'custom', reason: { text: MESSAGES.aliasCycle, values: { aliases: cycle } } });
  }
  if (!named && asks && command.suggestOnError)
    state.commandNames.set(command, (yield* callAll(command.plugins, 'commandNames', command, state.context)).flat());
  const subcommand = named ?? defaultCommandOf(command) ?? (yield* throwUnknownCommand(state, match));
  return { subcommand, named: named !== undefined };
}
