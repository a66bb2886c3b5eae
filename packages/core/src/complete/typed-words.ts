// Reads the words before the cursor as a parse would, but forgives every mistake and runs none of the user's code
// except the builders of subcommands.
import { ArgumentError } from '../errors/classes.js';
import { defaultCommandOf, matchLine } from '../match/default-command.js';
import { choiceIn, type Match, type Matching } from '../match/events.js';
import { matchWords } from '../match/match.js';
import { resolveOptions } from '../match/resolve-options.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import { hasPrefix } from '../model/names.js';
import { namesArgumentFile, takesMany } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { loadSubcommand } from '../model/tree.js';
import { expandArgumentFiles } from '../parse/argument-files.js';
import { splitItems } from '../parse/convert.js';
import { askForCommand } from '../parse/commands.js';
import type { ParseState } from '../parse/state.js';
import { applyAction, argvValue } from '../parse/actions.js';
import type { Steps } from '../steps.js';
import { CURSOR } from './cursor.js';

/** A command that the word under the cursor may belong to, and its words so far. */
export interface CompletionScope {
  readonly command: CommandModel;
  readonly words: readonly string[];
  /** A word that is no option would not get this far. */
  readonly onlyFlags?: boolean;
}

/** Follows subcommands and notes the values in `state`. While a default command has no words yet, its parent counts too. */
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

/** With its `@files` read, and what plugins say in the place of aliases and unknown options. */
function* asParsed(state: ParseState, command: CommandModel, typed: readonly string[]): Steps<readonly string[]> {
  let words: readonly string[] = [];
  for (const word of typed)
    words = words.concat(
      namesArgumentFile(command, [word])
        ? ((yield* ignoreUsageErrors(expandArgumentFiles(state, command, [word]))) ?? [])
        : word,
    );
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

/** After a list option no name can come next, but one of the default command's flags can. */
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

function recordValues(state: ParseState, events: Matching['events']): void {
  for (const event of events) {
    if ('code' in event || (event.flag === undefined && event.words.length === 0)) continue;
    const { argument, off = false } = event;
    const { dest, action } = argument;
    const sourced = argvValue(state, argument, off);
    state.store.add(sourced);
    if (action === 'command') continue;
    const previous = state.values.givenFor(dest) && state.values.args[dest!];
    sourced.converted = { value: applyAction(argument, off ? false : valueSoFar(event), previous) };
    state.values.set(sourced);
  }
}

function valueSoFar({ argument, words }: Match): unknown {
  const { spec, keySpec, separator, action } = argument;
  const texts = words.flatMap((word) => splitItems(word, separator));
  if (keySpec) {
    const pairs = texts.map((text) => text.split(/=(.*)/s));
    return pairs.map(([key, value = '']) => [safelyConverted(keySpec, key!), safelyConverted(spec, value)]);
  }
  const items = texts.map((text) => safelyConverted(spec, text));
  return takesMany(argument) || action === 'extend' ? items : (items[0] ?? argument.const);
}

function safelyConverted(spec: Spec, text: string): unknown {
  try {
    return Object.values<Spec>(builtinSpecs).includes(spec) ? spec.fromString(text) : text;
  } catch {
    return text;
  }
}
