// The stages of a parse, in order. Every entry point runs these same steps.
import { chained, collected } from '../hooks/driver.js';
import { matchLine } from '../match/default-command.js';
import type { Match } from '../match/events.js';
import { namesArgumentFile } from '../model/questions.js';
import type { CommandModel } from '../model/records.js';
import { enter } from '../model/tree.js';
import type { Steps } from '../steps.js';
import { expandArgumentFiles } from './argument-files.js';
import { chooseCommand } from './choose-command.js';
import { applyDefaults } from './defaults.js';
import { runLateHooks } from './late-hooks.js';
import { runPluginCommand } from './plugin-commands.js';
import { postProcess } from './post-process.js';
import { checkRequired, extrasOf, refuseEmptyLine, refuseExtras } from './required.js';
import { resolveValues } from './sources.js';
import type { ParseState } from './state.js';
import { take, takeCommand } from './take.js';

/** Fills `state.values`, and returns the words that no argument took. */
export function* parse(state: ParseState, argv: readonly string[], allowExtras: boolean): Steps<string[]> {
  yield* parseCommand(state, state.root, argv, 0);
  if (hasLateHooks(state)) yield* completeValues(state, allowExtras);
  const extras = extrasOf(state);
  if (extras.length > 0 && !allowExtras) refuseExtras(state, extras);
  state.current = state.innermost;
  yield* postProcess(state);
  yield* collected(state.innermost.plugins, 'afterParse', state.values.args, state.context);
  return extras;
}

function* parseCommand(state: ParseState, command: CommandModel, argv: readonly string[], offset: number): Steps<void> {
  state.current = state.innermost = command;
  for (const { dest } of command.arguments) if (dest !== undefined) state.values.declare(dest);

  const newPlugins = command.plugins.slice(command.parent?.plugins.length);
  let words = yield* chained(newPlugins, 'beforeParse', [argv, state.context]);
  if (namesArgumentFile(command, words)) words = expandArgumentFiles(state, command, words);
  if (words.length === 0 && command.options.helpOnEmpty) yield* refuseEmptyLine(state);
  const { events, extras } = yield* matchLine(command, words);
  state.lines.set(command, { words, offset, events, extras });
  for (const event of events) {
    if ('code' in event) state.fail(event);
    else if (event.argument.action === 'command') yield* parseSubcommand(state, event);
    else yield* take(state, event);
  }
  // As `--help` does, a plugin's command works whatever is wrong with the settings.
  if (!command.plugin) yield* resolveValues(state, command);
  yield* applyDefaults(state, command);
  if (command.plugin) yield* runPluginCommand(state, command);
  if (!hasLateHooks(state)) checkRequired(state, command);
}

function* parseSubcommand(state: ParseState, match: Match): Steps<void> {
  const { command } = match.argument;
  const { subcommand, named } = yield* chooseCommand(state, match);
  yield* takeCommand(state, match, subcommand, named);
  const skip = named ? 1 : 0;
  const offset = state.lines.get(command)!.offset + (match.positions[skip] ?? 0);
  yield* parseCommand(state, yield* enter(command, subcommand), match.words.slice(skip), offset);
  state.current = command;
}

/** Lets plugins review the values and supply what is missing, and only then checks what is required. */
function* completeValues(state: ParseState, allowExtras: boolean): Steps<void> {
  // A plugin may choose a missing command, whose own values are then due.
  while (yield* runLateHooks(state, allowExtras)) yield* parseSuppliedCommand(state);
  for (const command of [...state.lines.keys()].reverse()) checkRequired(state, command);
}

function* parseSuppliedCommand(state: ParseState): Steps<void> {
  const { name, given } = state.suppliedCommand!;
  const argument = state.innermost.choice!;
  state.suppliedCommand = undefined;
  yield* parseSubcommand(state, { argument, flag: undefined, words: [name], positions: [] });
  state.given.set(argument, given);
  const { dest } = argument;
  if (dest !== undefined) state.values.set(dest, state.values.args[dest], given.source, argument);
}

function hasLateHooks({ innermost }: ParseState): boolean {
  return innermost.plugins.some((plugin) => plugin.reviewValues ?? plugin.resolveMissing);
}
