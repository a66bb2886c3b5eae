// Reads the words before the cursor as a parse would, but forgives every mistake and runs none of the user's code
// except the builders of subcommands.
import { ArgumentError } from '../errors/classes.js';
import { defaultCommandOf, matchLine } from '../match/default-command.js';
import type { Match, Matching } from '../match/events.js';
import { matchWords } from '../match/match.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import { namesArgumentFile, takesMany } from '../model/questions.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { enter } from '../model/tree.js';
import { expandArgumentFiles } from '../parse/argument-files.js';
import { splitItems } from '../parse/convert.js';
import { askForCommand } from '../parse/plugin-commands.js';
import type { ParseState } from '../parse/state.js';
import { applyAction, typedOffer } from '../parse/store.js';
import type { Steps } from '../steps.js';
import { CURSOR } from './cursor.js';

/** A command that the word under the cursor may belong to, and its words so far. */
export interface Reach {
  readonly command: CommandModel;
  readonly words: readonly string[];
}

/** Follows subcommands and notes the values in `state`. While a default command has no words yet, its parent counts too. */
export function* readTypedWords(state: ParseState, command: CommandModel, typed: readonly string[]): Steps<Reach[]> {
  state.current = state.innermost = command;
  const words = typed.flatMap((word) => expanded(state, command, word));
  const here = [{ command, words }];
  const { events } = yield* matchLine(command, words);
  const choice = events.find((event): event is Match => 'words' in event && event.argument.action === 'command');
  note(state, events);
  if (!choice) return here;
  const named = choice.words.length > 0 ? yield* commandNamed(state, command, choice.words[0]!) : undefined;
  const subcommand = named ?? defaultCommandOf(command);
  // An optional positional may yet take the word, and leave the next to name the command.
  if (!subcommand) return commandComesNext(command, words) ? here : [];
  if (choice.words.length === 0 && !commandComesNext(command, words)) return here;

  state.values.take({ ...typedOffer(state, choice.argument, false), converted: { value: subcommand.name } });
  const below = yield* readTypedWords(state, yield* enter(command, subcommand), choice.words.slice(named ? 1 : 0));
  return choice.words.length === 0 ? [...here, ...below] : below;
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
    const { argument, off = false } = event;
    const { dest, action } = argument;
    const offer = typedOffer(state, argument, off);
    state.offers.add(offer);
    if (action === 'command') continue;
    const previous = state.values.givenFor(dest) && state.values.args[dest!];
    offer.converted = { value: applyAction(argument, off ? false : valueSoFar(event), previous) };
    state.values.take(offer);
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
