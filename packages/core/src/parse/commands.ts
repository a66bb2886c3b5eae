// Finds the subcommand that a word names, with the help of `resolveCommand` hooks, and runs the commands that belong to
// plugins.
import { Finished, PluginError } from '../errors/classes.js';
import { callFirst, toPluginError } from '../hooks/driver.js';
import { isBrokenPipe } from '../io/output.js';
import { defaultCommandOf, matchLine } from '../match/default-command.js';
import { choiceIn, isMatch, type Match } from '../match/events.js';
import { MESSAGES } from '../messages.js';
import type { Takeover, TypedOption } from '../model/hooks.js';
import { nameOf } from '../model/labels.js';
import { hasPrefix } from '../model/names.js';
import { nearestHandler, visibleCommands, visibleNames } from '../model/predicates.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import { awaitStep, type Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { postProcess } from './post-process.js';
import { extrasOf, validateCommandGiven, validateNoExtras, validateRequired } from './required.js';
import type { ParseState } from './state.js';
import { applyDefaults } from './values/defaults.js';

type OtherWords = { readonly words: readonly string[] };

/** A subcommand, and whether the first word was its name; or the words that an alias stands for. */
type Choice = { subcommand: SubcommandModel; named: boolean } | { words: readonly string[] };

/** Gives the command that a match leads to. `aliases` are those expanded so far, for finding a cycle. */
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
  const subcommand = named ?? defaultCommandOf(command) ?? throwUnknownCommand(state, match);
  return { subcommand, named: named !== undefined };
}

function throwUnknownCommand(state: ParseState, { argument, words: [text] }: Match): never {
  const { command } = argument;
  state.fail({
    code: 'invalid-choice',
    argument: { ...argument, name: nameOf(argument) },
    text,
    candidates: visibleNames(command),
    commands: visibleCommands(command),
  });
}

/** Calls the handler of a plugin's command, and ends the parse. */
export function* runPluginCommand(state: ParseState, command: CommandModel): Steps<never> {
  const { context, io } = state;
  yield* applyDefaults(state, command);
  validateRequired(state, command);
  validateNoExtras(state, state.matches.get(command)!.extras);
  validateCommandGiven(state);
  yield* postProcess(state);
  const origin = `the command '${command.path.join(' ')}' of plugin '${command.plugin}'`;
  try {
    yield* awaitStep(nearestHandler(command)?.(state.values.args, context), origin);
  } catch (thrown) {
    throw isBrokenPipe(thrown) ? thrown : toPluginError({ name: command.plugin! }, 'commands', thrown);
  }
  throw new Finished(io.exitCode);
}

/** Asks the `resolveCommand` hooks what a word stands for. */
export function* askForCommand(
  state: ParseState,
  command: CommandModel,
  word: string,
): Steps<SubcommandModel | OtherWords | Takeover | undefined> {
  for (const plugin of command.plugins) {
    const answer = yield* callFirst([plugin], 'resolveCommand', word, state.context);
    if (answer === undefined) continue;
    const found = typeof answer === 'string' ? command.subcommandsByName.get(answer) : answer;
    if (!found)
      throw new PluginError(plugin.name, 'resolveCommand', new Error(`there is no command named '${answer}'`));
    return found;
  }
  return undefined;
}

/**
 * Gives the command or the words that a plugin answers for a word. If the plugin takes over instead, this ends the
 * parse.
 */
function* commandFromPlugins(state: ParseState, match: Match): Steps<SubcommandModel | OtherWords | undefined> {
  const [text, ...words] = match.words;
  const answer = yield* askForCommand(state, match.argument.command, text!);
  if (!answer || !('run' in answer)) return answer;
  if (state.purpose === 'try') throwUnknownCommand(state, match);
  validateNoExtras(state, extrasOf(state));
  // Options that a plugin consumed would be lost, since a takeover gives no result to find them in.
  if (state.consumed.length > 0)
    state.fail({ code: 'unrecognized-arguments', text: state.consumed[0], candidates: state.consumed });
  throw new Finished(
    (yield* awaitStep(answer.run(words, state.context, typedOptions(state)), `what runs the command '${text}'`)) ?? 0,
  );
}

/** Lists the options that were typed before a takeover's name. */
function typedOptions({ matches }: ParseState): TypedOption[] {
  return [...matches.values()].flatMap(({ events }) =>
    events.flatMap((event) =>
      isMatch(event) && event.flag
        ? { argument: event.argument, flag: event.flag, words: event.words, attached: event.attached ?? false }
        : [],
    ),
  );
}

/** Whether these words, at the start of a command's line, lead to a plugin that takes over all that follows. */
export function* leadsToTakeover(
  state: ParseState,
  command: CommandModel,
  words: readonly string[],
  aliases: readonly string[] = [],
): Steps<boolean> {
  const choice = command.choice && choiceIn(yield* matchLine(command, words, aliases.length > 0));
  const [word, ...rest] = choice?.words ?? [];
  if (word === undefined || aliases.includes(word)) return false;
  const answer = command.subcommandsByName.get(word) ?? (yield* askForCommand(state.branch(command), command, word));
  if (!answer || 'run' in answer) return answer !== undefined;
  if ('words' in answer) return yield* leadsToTakeover(state, command, [...answer.words, ...rest], [...aliases, word]);
  return yield* leadsToTakeover(state, yield* loadSubcommand(command, answer), rest);
}
