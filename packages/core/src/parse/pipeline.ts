// The stages of a parse, in order. Every entry point runs these same steps: start reading the parser here.
import { callAll, callWaterfall } from '../hooks/driver.js';
import type { Match } from '../match/events.js';
import { namesArgumentFile } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import type { Given } from '../model/value-api.js';
import type { Steps } from '../steps.js';
import { applyCommandMatch, applyMatch, replayOnDefault } from './actions.js';
import { expandArgumentFiles } from './argument-files.js';
import { chooseCommand, runPluginCommand } from './commands.js';
import { diagnose } from './diagnose.js';
import { matchArgv } from './match-argv.js';
import { postProcess } from './post-process.js';
import { extrasOf, finishWithHelp, validateNoExtras, validateNoLongDash, validateRequired } from './required.js';
import type { ParseState } from './state.js';
import { applyDefaults } from './values/defaults.js';
import { gatherValues, hasValueHooks, ValueResolver } from './values/resolve.js';
import { warnOfDeprecatedSettings } from './warnings.js';

const BY_DEFAULT: Given = { source: 'default', priority: -Infinity, off: false };

/** Fills `state.values`, and returns the words that no argument took. */
export function* parse(state: ParseState, argv: readonly string[], allowExtras: boolean): Steps<string[]> {
  state.noteArgv(argv);
  try {
    return yield* runStages(state, argv, allowExtras);
  } catch (thrown) {
    throw yield* diagnose(state, thrown, allowExtras);
  }
}

function* runStages(state: ParseState, argv: readonly string[], allowExtras: boolean): Steps<string[]> {
  yield* parseCommand(state, state.root, argv, 0);
  validateNoLongDash(state);
  if (hasValueHooks(state.innermost)) yield* resolveFromPlugins(state, allowExtras);
  for (const command of state.commands) {
    yield* applyDefaults(state, command);
    validateRequired(state, command);
  }
  const extras = extrasOf(state);
  if (!allowExtras) validateNoExtras(state, extras);
  state.current = state.innermost;
  yield* postProcess(state);
  yield* callAll(state.innermost.plugins, 'afterParse', state.values.args, state.context);
  return extras;
}

/** Lets plugins give values to the arguments that are not on the command line. */
function* resolveFromPlugins(state: ParseState, allowExtras: boolean): Steps<void> {
  const resolver = new ValueResolver(state);
  // A plugin may supply a missing command, whose values then have to be resolved too.
  while (yield* gatherValues(state, resolver, allowExtras)) yield* parseSuppliedCommand(state);
  yield* warnOfDeprecatedSettings(state);
}

/**
 * Parses the words of one command, and through it those of its subcommand. `offset` is the first word's index on the
 * whole line.
 */
function* parseCommand(state: ParseState, command: CommandModel, argv: readonly string[], offset: number): Steps<void> {
  state.current = state.innermost = command;
  state.unmatchedWords = argv;
  for (const dest of command.byKey.keys()) state.values.declare(dest);
  if (command.parent) yield* replayOnDefault(state);

  const newPlugins = command.plugins.slice(command.parent?.plugins.length);
  let words = yield* callWaterfall(newPlugins, 'beforeParse', [argv, state.context]);
  state.unmatchedWords = words;
  if (namesArgumentFile(command, words)) words = yield* expandArgumentFiles(state, command, words);
  if (words.length === 0 && command.options.helpOnEmpty) yield* finishWithHelp(state);
  yield* parseWords(state, command, words, offset, []);
  // A plugin's command runs before values are resolved, so that, like `--help`, it works even if a config file is
  // broken.
  if (command.plugin) yield* runPluginCommand(state, command);
}

/**
 * Matches a command's words, and applies each match. `aliases` are the command aliases that these words were expanded
 * from.
 */
function* parseWords(
  state: ParseState,
  command: CommandModel,
  words: readonly string[],
  offset: number,
  aliases: readonly string[],
): Steps<void> {
  for (const event of yield* matchArgv(state, command, words, offset, aliases.length > 0)) {
    if ('code' in event) state.fail(event);
    else if (event.argument.action === 'command') yield* parseSubcommand(state, event, aliases);
    else yield* applyMatch(state, event);
  }
}

function* parseSubcommand(state: ParseState, match: Match, aliases: readonly string[], chosenBy?: Given): Steps<void> {
  const { argument, words, positions } = match;
  const { command } = argument;
  const { offset } = state.matches.get(command)!;
  const chosen = yield* chooseCommand(state, match, aliases);
  if ('words' in chosen) {
    return yield* parseWords(state, command, [...chosen.words, ...words.slice(1)], offset + (positions[0] ?? 0), [
      ...aliases,
      words[0]!,
    ]);
  }
  const { subcommand, named } = chosen;
  yield* applyCommandMatch(state, match, subcommand, named ? chosenBy : BY_DEFAULT);
  const skip = named ? 1 : 0;
  yield* parseCommand(
    state,
    yield* loadSubcommand(command, subcommand),
    words.slice(skip),
    offset + (positions[skip] ?? 0),
  );
  state.current = command;
}

/** Goes on with the command that a plugin chose, as by asking the user. */
function* parseSuppliedCommand(state: ParseState): Steps<void> {
  const { name, given } = state.suppliedCommand!;
  const argument = state.innermost.choice!;
  state.suppliedCommand = undefined;
  yield* parseSubcommand(state, { argument, flag: undefined, words: [name], positions: [] }, [], given);
}
