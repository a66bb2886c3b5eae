// Reads the part of a command line that a parse has not reached, past any error and without side effects. Error reports
// use it to find an unknown option, `context.peek()` to find values, and tab completion for the words before the cursor.
// Of the program's own code, it runs only the builders of the commands that the command line names.
import { hasHook } from '../hooks/driver.js';
import { defaultCommandOf } from '../match/default-command.js';
import { isMatch, type Match, type Matching, type UnknownOption } from '../match/events.js';
import { matchOptions } from '../match/match.js';
import { resolveOptions } from '../match/resolve-options.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import { hasPrefix } from '../model/names.js';
import { namesArgumentFile, takesMany } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { loadSubcommand } from '../model/tree.js';
import { runSync, skipIfAsync, type Steps } from '../steps.js';
import { applyAction, argvValue } from './actions.js';
import { expandArgumentFiles } from './argument-files.js';
import { askForCommand } from './commands.js';
import { splitItems } from './convert.js';
import type { CommandMatch } from './errors/context.js';
import { addMatch, matchCommand } from './match-argv.js';
import type { ParseState } from './state.js';

/** Bounds the subcommands, aliases and skipped words of one scan, since aliases may form a cycle. */
const MOST_ROUNDS = 32;

/** The words that are to be matched next. */
interface Next {
  readonly command: CommandModel;
  readonly words: readonly string[];
  /** The words start where the command's subcommand is due. */
  readonly atCommand: boolean;
}

/** Gives the match of every command that the command line names: the parse's own so far, and then the rest. */
export function* scanCommandLine(state: ParseState, canWait: boolean): Steps<Map<CommandModel, CommandMatch>> {
  const scanner = new Scanner(state, canWait);
  const { innermost: command, unmatchedWords } = state;
  let next: Next | undefined = state.matches.has(command)
    ? yield* scanner.follow(command)
    : { command, words: unmatchedWords ?? state.io.argv, atCommand: false };
  for (let round = 0; next && round < MOST_ROUNDS; round++)
    next = (yield* scanner.match(next)) ? yield* scanner.follow(next.command) : undefined;
  return scanner.matches;
}

class Scanner {
  readonly matches: Map<CommandModel, CommandMatch>;
  readonly #state: ParseState;
  readonly #canWait: boolean;
  readonly #followed = new Set<Match>();
  /** False once a `beforeParse` hook was skipped, which might have removed options that now look unknown. */
  #isCertain = true;

  constructor(state: ParseState, canWait: boolean) {
    this.matches = new Map(state.matches);
    this.#state = state.branch();
    this.#state.isLookahead = true;
    this.#canWait = canWait;
  }

  /** Matches a command's words, and says whether it could. */
  *match({ command, words: typed, atCommand }: Next): Steps<boolean> {
    const state = this.#state;
    state.current = state.innermost = command;
    const ownPlugins = command.plugins.slice(command.parent?.plugins.length);
    if (!atCommand && ownPlugins.some((plugin) => hasHook(plugin, 'beforeParse'))) this.#isCertain = false;
    const expanded = namesArgumentFile(command, typed)
      ? ((yield* this.#attempt(expandArgumentFiles(state, command, typed, { keepsUnreadable: true }))) ?? typed)
      : typed;
    const resolved = yield* this.#attempt(resolveOptions(command, expanded, state.context, atCommand));
    const match = yield* this.#attempt(matchCommand(state, command, resolved?.words ?? expanded, 0, atCommand));
    if (!match) return false;
    const isCertain = this.#isCertain && resolved && !resolved.bare;
    addMatch(this.matches, command, isCertain ? match : { ...match, unknown: [] });
    return true;
  }

  /** Finds what to match after a command's own words: its subcommand, or the words that an alias stands for. */
  *follow(command: CommandModel): Steps<Next | undefined> {
    const state = this.#state;
    state.current = state.innermost = command;
    const match = this.matches.get(command)!;
    const choice = match.events.filter(isMatch).findLast(({ argument }) => argument.action === 'command');
    if (!choice || this.#followed.has(choice)) return undefined;
    this.#followed.add(choice);
    const [word, ...rest] = choice.words;
    const mayBeName = word !== undefined && !hasPrefix(word, command.prefixChars);
    const answer =
      command.subcommandsByName.get(word!) ??
      (mayBeName ? yield* this.#attempt(askForCommand(state, command, word)) : undefined);
    if (answer && 'run' in answer) return undefined;
    if (answer && 'words' in answer) return { command, words: [...answer.words, ...rest], atCommand: true };
    const subcommand = answer ?? defaultCommandOf(command);
    const built = subcommand && (yield* this.#attempt(loadSubcommand(command, subcommand)));
    if (built) return { command: built, words: answer ? rest : choice.words, atCommand: false };
    // The word may be the value of an unknown option, with the command's name still to come.
    if (!subcommand && match.unknown.some(({ words, at }) => words[at + 1] === word))
      return { command, words: rest, atCommand: true };
    // The other words belong to a command that is not known, so only this command's own options can be read there.
    addMatch(this.matches, command, { ...match, events: matchOptions(command, rest).events, extras: [], unknown: [] });
    return undefined;
  }

  #attempt<Result>(steps: Steps<Result>): Steps<Result | undefined> {
    return orUndefined(steps, this.#canWait);
  }
}

/** Gives the result of steps, or `undefined` if they fail or cannot be waited for. Reading ahead must add no error. */
export function* orUndefined<Result>(steps: Steps<Result>, canWait: boolean): Steps<Result | undefined> {
  try {
    return yield* skipIfAsync(steps, canWait);
  } catch {
    return undefined;
  }
}

/** Implements `context.peek()`. */
export function peek({ main, isLookahead }: ParseState): Record<string, unknown> {
  // A scan calls `resolveOption` and `resolveCommand`. If one of those peeked in turn, the scans would never end.
  if (isLookahead) return {};
  const matches = runSync(scanCommandLine(main, false), 'a scan that cannot wait does not');
  const reader = main.branch();
  for (const [command, { events, unknown }] of matches) {
    reader.innermost = command;
    if (command.parent?.choice && !command.plugin && matches.has(command.parent))
      reader.values.set({
        ...argvValue(reader, command.parent.choice, false),
        converted: { value: command.path.at(-1) },
      });
    recordValues(
      reader,
      events.flatMap((event) => (isMatch(event) ? event : (event.voided ?? []))),
    );
    for (const option of unknown) recordValues(reader, readableIn(option, command, [...matches.keys()]));
  }
  return reader.values.args;
}

/**
 * Gives what can be read of an unknown option although it is an error: it may stand on the wrong side of a command's
 * name, or be a cluster such as `-xvj` with one wrong letter.
 */
function readableIn({ word, words, at }: UnknownOption, command: CommandModel, commands: CommandModel[]): Match[] {
  const matchesOf = (owner: CommandModel, first: string): Match[] => {
    const { events, unknown } = matchOptions(owner, [first, ...words.slice(at + 1, at + 2)]);
    return unknown[0]?.at === 0 ? [] : events.filter(isMatch).filter(({ flagAt }) => flagAt === 0);
  };
  const misplaced = commands.map((owner) => matchesOf(owner, word)).find(({ length }) => length > 0);
  return misplaced ?? (/^.\w\w+$/.test(word) ? matchesOf(command, word[0]! + word.slice(2)) : []);
}

/** Writes the values of matches into a state's result, without the program's converters or custom actions. */
export function recordValues(state: ParseState, events: Matching['events']): void {
  for (const event of events) {
    if (!isMatch(event) || (event.flag === undefined && event.words.length === 0)) continue;
    const { argument, off = false } = event;
    const { dest, action } = argument;
    const sourced = argvValue(state, argument, off);
    state.store.add(sourced);
    if (action === 'command') continue;
    const previous = state.values.givenFor(dest) && state.values.args[dest!];
    sourced.converted = { value: applyAction(argument, off ? false : valueOfMatch(event), previous) };
    state.values.set(sourced);
  }
}

function valueOfMatch({ argument, words }: Match): unknown {
  const { spec, keySpec, separator, action } = argument;
  const texts = words.flatMap((word) => splitItems(word, separator));
  if (keySpec) {
    const pairs = texts.map((text) => text.split(/=(.*)/s));
    return pairs.map(([key, value = '']) => [convertIfBuiltin(keySpec, key!), convertIfBuiltin(spec, value)]);
  }
  const items = texts.map((text) => convertIfBuiltin(spec, text));
  return takesMany(argument) || action === 'extend' ? items : (items[0] ?? argument.const);
}

/** Converts with a built-in type. Text of any other type stays text, since its converter may have side effects. */
function convertIfBuiltin(spec: Spec, text: string): unknown {
  try {
    return Object.values<Spec>(builtinSpecs).includes(spec) ? spec.fromString(text) : text;
  } catch {
    return text;
  }
}
