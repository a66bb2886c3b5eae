// Reads the words before the cursor as a parse would, to find the command that the cursor is in. It ignores every
// error, and runs none of the program's code except the builders of subcommands.
import { ArgumentError } from '../errors/classes.js';
import { defaultCommandOf, matchLine } from '../match/default-command.js';
import { choiceIn } from '../match/events.js';
import { matchWords } from '../match/match.js';
import { resolveOptions } from '../match/resolve-options.js';
import { hasPrefix } from '../model/names.js';
import { namesArgumentFile } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import { argvValue } from '../parse/actions.js';
import { expandArgumentFiles } from '../parse/argument-files.js';
import { askForCommand } from '../parse/commands.js';
import { recordValues } from '../parse/lookahead.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { CURSOR } from './cursor.js';

/** A command that the word under the cursor may belong to, and its words so far. */
export interface CompletionScope {
  readonly command: CommandModel;
  readonly words: readonly string[];
  /** Only an option at the cursor would reach this command; a value would go to its parent. */
  readonly onlyFlags?: boolean;
}

/**
 * Follows subcommands, and records the values typed so far in `state`. While a default command has no words yet, the
 * word under the cursor may belong to it or to its parent, so both are returned.
 */
export function* readTypedWords(
  state: ParseState,
  command: CommandModel,
  typed: readonly string[],
): Steps<CompletionScope[]> {
  state.current = state.innermost = command;
  const words = yield* asParsed(state, command, typed);
  const here = [{ command, words }];
  const matching = yield* matchLine(command, words);
  const choice = choiceIn(matching);
  recordValues(state, matching.events);
  if (!choice) return here;
  const answer = choice.words.length > 0 ? yield* meaningOf(state, command, choice.words[0]!) : undefined;
  const named = answer && 'build' in answer ? answer : undefined;
  if (answer && !named) return [];
  const subcommand = named ?? defaultCommandOf(command);
  // An optional positional may yet take the word, and leave the next to name the command.
  if (!subcommand) return commandComesNext(command, words) ? here : [];
  if (choice.words.length === 0 && !commandComesNext(command, words) && !tailStartsAtOption(command, words))
    return here;

  state.values.set({ ...argvValue(state, choice.argument, false), converted: { value: subcommand.name } });
  const below = yield* readTypedWords(
    state,
    yield* loadSubcommand(command, subcommand),
    choice.words.slice(named ? 1 : 0),
  );
  if (choice.words.length > 0) return below;
  return [...here, ...below.map((scope) => ({ ...scope, onlyFlags: !commandComesNext(command, words) }))];
}

/**
 * Gives the words as the matcher would get them: with `@files` read, and with aliases and unknown options rewritten by
 * plugins.
 */
function* asParsed(state: ParseState, command: CommandModel, typed: readonly string[]): Steps<readonly string[]> {
  let words = yield* withFilesRead(state, command, typed);
  for (const aliases = new Set<string>(); ;) {
    words = (yield* ignoreUsageErrors(resolveOptions(command, words, state.context)))?.words ?? words;
    const choice = choiceIn(yield* matchLine(command, words));
    const word = choice?.words[0];
    const answer = word === undefined || aliases.has(word) ? undefined : yield* meaningOf(state, command, word);
    if (!answer || !('words' in answer)) return words;
    aliases.add(word!);
    words = words.toSpliced(choice!.positions[0]!, 1, ...answer.words);
  }
}

/** Expands each `@file`. One that cannot be read is left out, since an earlier command may be about to create it. */
function* withFilesRead(state: ParseState, command: CommandModel, typed: readonly string[]): Steps<readonly string[]> {
  const parts: (readonly string[])[] = [];
  for (const word of typed) {
    const isFile = namesArgumentFile(command, [word]);
    parts.push(isFile ? ((yield* ignoreUsageErrors(expandArgumentFiles(state, command, [word]))) ?? []) : [word]);
  }
  return parts.flat();
}

function* meaningOf(state: ParseState, command: CommandModel, word: string): ReturnType<typeof askForCommand> {
  const named = command.subcommandsByName.get(word);
  return named || hasPrefix(word, command.prefixChars)
    ? named
    : yield* ignoreUsageErrors(askForCommand(state, command, word));
}

function* ignoreUsageErrors<Result>(steps: Steps<Result>): Steps<Result | undefined> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof ArgumentError) return undefined;
    throw error;
  }
}

/**
 * Whether an option typed next would start the default command. That can be so after a list option, where no name can
 * follow.
 */
function tailStartsAtOption(command: CommandModel, words: readonly string[]): boolean {
  const option = command.prefixChars[0]!.repeat(2) + CURSOR;
  const matching = matchWords(command, [...words, option]);
  return (
    choiceIn(matching)?.words[0] === option &&
    !matching.events.some((event) => 'code' in event && event.text === option)
  );
}

function commandComesNext(command: CommandModel, words: readonly string[]): boolean {
  return choiceIn(matchWords(command, [...words, CURSOR]))?.words[0] === CURSOR;
}
