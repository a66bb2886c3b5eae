// Commands that are not the program's own: a plugin's, and those that `resolveCommand` answers for.
import { Finished, PluginError } from '../errors/classes.js';
import { blame, firstAnswer } from '../hooks/driver.js';
import { isBrokenPipe } from '../io/output.js';
import type { Match } from '../match/match.js';
import type { Takeover } from '../model/hooks.js';
import { nameOf, nearestHandler, visibleNames } from '../model/questions.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import { settle, type Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { postProcess } from './post-process.js';
import { checkRequired, extrasOf, refuseBareCommand, refuseExtras } from './required.js';
import type { ParseState } from './state.js';

/** Calls the handler of a plugin's command, and ends the parse. */
export function* runPluginCommand(state: ParseState, command: CommandModel): Steps<never> {
  const { context, io } = state;
  checkRequired(state, command);
  refuseExtras(state, state.lines.get(command)!.extras);
  refuseBareCommand(state);
  yield* postProcess(state);
  const origin = `the command '${command.path.join(' ')}' of plugin '${command.plugin}'`;
  try {
    yield* settle(nearestHandler(command)?.(state.values.args, context), origin);
  } catch (thrown) {
    throw isBrokenPipe(thrown) ? thrown : blame({ name: command.plugin! }, 'commands', thrown);
  }
  throw new Finished(io.exitCode);
}

/** What the plugins say that a word stands for. */
export function* askForCommand(
  state: ParseState,
  command: CommandModel,
  word: string,
): Steps<SubcommandModel | Takeover | undefined> {
  for (const plugin of command.plugins) {
    const answer = yield* firstAnswer([plugin], 'resolveCommand', word, state.context);
    if (answer === undefined) continue;
    const found = typeof answer === 'string' ? command.subcommandsByName.get(answer) : answer;
    if (!found)
      throw new PluginError(plugin.name, 'resolveCommand', new Error(`there is no command named '${answer}'`));
    return found;
  }
  return undefined;
}

/** The command for a word that names none. Ends the parse if there is none, or if a plugin takes over. */
export function* unknownCommand(state: ParseState, { argument, words }: Match): Steps<SubcommandModel> {
  const { command } = argument;
  const text = words[0]!;
  const answer = yield* askForCommand(state, command, text);
  if (answer && 'build' in answer) return answer;
  const candidates = visibleNames(command);
  if (answer && state.purpose !== 'try') {
    refuseExtras(state, extrasOf(state));
    const status = yield* settle(answer.run(words.slice(1), state.context), `what runs the command ${quote(text)}`);
    throw new Finished(status ?? 0);
  }
  state.fail({ code: 'invalid-choice', argument: { ...argument, name: nameOf(argument) }, text, candidates });
}
