// Reads the words before the cursor as a parse would, but forgives every mistake and runs none of the user's code
// except the builders of subcommands.
import { ArgumentError } from '../errors/classes.js';
import { type Match, type Matching, matchWords } from '../match/match.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import { namesArgumentFile, takesMany } from '../model/questions.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { enter } from '../model/tree.js';
import { expandArgumentFiles } from '../parse/argument-files.js';
import { splitItems } from '../parse/convert.js';
import { askForCommand } from '../parse/plugin-commands.js';
import type { ParseState } from '../parse/state.js';
import { applyAction } from '../parse/store.js';
import type { Steps } from '../steps.js';
import { CURSOR } from './cursor.js';

/** Follows subcommands and notes the values in `state`. Returns the innermost command's words, unless it is unknown. */
export function* readTypedWords(
  state: ParseState,
  command: CommandModel,
  typed: readonly string[],
): Steps<readonly string[] | undefined> {
  state.current = state.innermost = command;
  const words = typed.flatMap((word) => expanded(state, command, word));
  const { events } = matchWords(command, words);
  const choice = events.find((event): event is Match => 'words' in event && event.argument.action === 'command');
  note(state, events);
  if (!choice) return words;
  const subcommand = yield* commandNamed(state, command, choice.words[0]!);
  // An optional positional may yet take the word, and leave the next to name the command.
  if (!subcommand) return commandComesNext(command, words) ? words : undefined;

  if (choice.argument.dest !== undefined) state.values.set(choice.argument.dest, subcommand.name, 'argv');
  return yield* readTypedWords(state, yield* enter(command, subcommand), choice.words.slice(1));
}

function* commandNamed(state: ParseState, command: CommandModel, word: string): Steps<SubcommandModel | undefined> {
  try {
    const answer = command.subcommandsByName.get(word) ?? (yield* askForCommand(state, command, word));
    return answer && 'build' in answer ? answer : undefined;
  } catch (error) {
    if (error instanceof ArgumentError) return undefined;
    throw error;
  }
}

function commandComesNext(command: CommandModel, words: readonly string[]): boolean {
  const { events } = matchWords(command, [...words, CURSOR]);
  return events.some((event) => 'words' in event && event.argument.action === 'command' && event.words[0] === CURSOR);
}

/** A file that cannot be read stands for nothing. */
function expanded(state: ParseState, command: CommandModel, word: string): readonly string[] {
  try {
    return namesArgumentFile(command, [word]) ? expandArgumentFiles(state, command, [word]) : [word];
  } catch (error) {
    if (error instanceof ArgumentError) return [];
    throw error;
  }
}

function note(state: ParseState, events: Matching['events']): void {
  for (const event of events) {
    if ('code' in event || (event.flag === undefined && event.words.length === 0)) continue;
    const { argument, flag } = event;
    const { dest, action } = argument;
    state.noteUse(argument, argument.negativeFlags.includes(flag!));
    if (dest === undefined || action === 'command') continue;
    const previous = state.values.isSupplied(dest) ? state.values.args[dest] : undefined;
    state.values.set(dest, applyAction(argument, valueSoFar(event), previous, flag), 'argv');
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
