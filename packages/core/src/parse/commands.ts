// Commands that are not the program's own: a plugin's, and those that `resolveCommand` answers for.
import { Finished, PluginError } from '../errors/classes.js';
import { blame, firstAnswer } from '../hooks/driver.js';
import { isBrokenPipe } from '../io/output.js';
import { matchLine } from '../match/default-command.js';
import { choiceIn, type Match } from '../match/events.js';
import type { Takeover, TypedOption } from '../model/hooks.js';
import { nearestHandler } from '../model/predicates.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import { enter } from '../model/tree.js';
import { settle, type Steps } from '../steps.js';
import { applyDefaults } from './values/defaults.js';
import { refuseCommand } from './errors/create.js';
import { postProcess } from './post-process.js';
import { checkRequired, extrasOf, refuseBareCommand, refuseExtras } from './required.js';
import type { ParseState } from './state.js';

type OtherWords = { readonly words: readonly string[] };

/** Calls the handler of a plugin's command, and ends the parse. */
export function* runPluginCommand(state: ParseState, command: CommandModel): Steps<never> {
  const { context, io } = state;
  yield* applyDefaults(state, command);
  checkRequired(state, command);
  const { extras } = state.lines.get(command)!;
  if (extras.length > 0) refuseExtras(state, extras);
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
): Steps<SubcommandModel | OtherWords | Takeover | undefined> {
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

/** The command that a plugin names for a word. Ends the parse if one takes over instead. */
export function* commandFromPlugins(state: ParseState, match: Match): Steps<SubcommandModel | OtherWords | undefined> {
  const [text, ...words] = match.words;
  const answer = yield* askForCommand(state, match.argument.command, text!);
  if (!answer || !('run' in answer)) return answer;
  if (state.purpose === 'try') return yield* refuseCommand(state, match);
  const extras = extrasOf(state);
  if (extras.length > 0) refuseExtras(state, extras);
  // There will be no result to find them in.
  if (state.taken.length > 0)
    state.fail({ code: 'unrecognized-arguments', text: state.taken[0], candidates: state.taken });
  throw new Finished(
    (yield* settle(answer.run(words, state.context, typedOptions(state)), `what runs the command '${text}'`)) ?? 0,
  );
}

function typedOptions({ lines }: ParseState): TypedOption[] {
  return [...lines.values()].flatMap(({ events }) =>
    events.flatMap((event) =>
      'words' in event && event.flag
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
  return yield* leadsToTakeover(state, yield* enter(command, answer), rest);
}
