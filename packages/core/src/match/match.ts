// The matcher: gives each word of a command line to an argument, by argparse's rules. It converts nothing and has no
// side effects, so parsing, error reports and tab completion can all use it.
import { hasHook } from '../hooks/driver.js';
import { hasPrefix } from '../model/names.js';
import { fewestWords, mostWords, type Nargs } from '../model/nargs.js';
import { capturesUnknownOptions, implicitSubcommandArg, isRemainder } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { type Accepts, type Matching, range } from './events.js';
import { acceptedBySpec, OptionMatcher } from './option-matcher.js';
import { isOwnOption, syntaxOf } from './syntax.js';
import { tokenize, type Tokens } from './tokens.js';

interface MatchOptions {
  /** Decides whether a word is one more value of a list option. By default, the option's spec decides. */
  readonly accepts?: Accepts;
  /** Makes a default command or a passthrough list start no later than the word at this index. */
  readonly tailAt?: number;
  /**
   * The words start where a command's name is due, as an alias's do, so the positionals before that have their values.
   */
  readonly atCommand?: boolean;
}

/** Matches one command's words. A subcommand's words are all in one match, and are matched later. */
export function matchWords(command: CommandModel, words: readonly string[], options: MatchOptions = {}): Matching {
  const { accepts = acceptedBySpec, tailAt = Infinity, atCommand } = options;
  const implicit = implicitSubcommandArg(command);
  if (implicit && startsWithCommand(command, words))
    return {
      events: [{ argument: implicit, flag: undefined, words, positions: range(0, words.length) }],
      extras: [],
      unknown: [],
    };

  const tokens = tokenize(words, syntaxOf(command));
  const positionals = command.arguments.filter(({ flags }) => flags.length === 0);
  if (atCommand && !implicit) positionals.splice(0, positionals.indexOf(command.choice!));
  const last = positionals.find((argument) => argument.options.afterDashes || capturesUnknownOptions(argument));
  const end = last?.options.afterDashes && tokens.terminator >= 0 ? tokens.terminator : words.length;
  const head = end < words.length ? { ...tokens, words: words.slice(0, end), terminator: -1 } : tokens;
  const matcher = new Matcher(
    new OptionMatcher(command, head, accepts),
    positionals.filter((other) => other !== last),
  );

  let start = Math.min(end + 1, words.length);
  if (last && capturesUnknownOptions(last)) start = matcher.upToTail(last, tailAt);
  else if (command.options.intermixed ?? !positionals.some(isRemainder)) matcher.optionsFirst();
  else matcher.leftToRight();

  const { events, extras, unknown } = matcher.options;
  if (last)
    events.push({ argument: last, flag: undefined, words: words.slice(start), positions: range(start, words.length) });
  return { events, extras, unknown };
}

/** Matches only a command's options, in words whose positionals cannot be told, as after a misspelt subcommand. */
export function matchOptions(command: CommandModel, words: readonly string[]): Matching {
  const options = new OptionMatcher(command, tokenize(words, syntaxOf(command)), acceptedBySpec);
  new Matcher(options, []).optionsFirst();
  return options;
}

/** For a program without subcommands: whether the first word is a plugin's command, or could only be one. */
function startsWithCommand(command: CommandModel, [word]: readonly string[]): boolean {
  if (word === undefined || hasPrefix(word, command.prefixChars)) return false;
  if (command.subcommandsByName.has(word)) return true;
  return (
    command.arguments.every(({ flags }) => flags.length > 0) &&
    command.plugins.some((one) => hasHook(one, 'resolveCommand'))
  );
}

/** Walks the words, and hands them to options and positionals, in one of three orders. */
class Matcher {
  /** The positionals that have no values yet. */
  #waiting: ArgumentModel[];

  constructor(
    readonly options: OptionMatcher,
    positionals: ArgumentModel[],
  ) {
    this.#waiting = positionals;
  }

  /** Matches in the order typed: each run of values between options goes to the positionals that are still waiting. */
  leftToRight(): void {
    const { tokens, extras } = this.options;
    const { words, candidates } = tokens;
    for (let at = 0; at < words.length;) {
      if (candidates[at]) {
        at = this.options.match(at);
      } else {
        at = this.#positionals(tokens, at);
        while (at < words.length && !candidates[at]) extras.push(words[at++]!);
      }
    }
    this.#positionals(tokens, words.length);
  }

  /** Matches the options first, and then gives all other words to the positionals, as if they had been typed together. */
  optionsFirst(): void {
    const { tokens, extras } = this.options;
    const positionalTokens: number[] = [];
    const placesInExtras: number[] = [];
    for (let at = 0; at < tokens.words.length;) {
      if (tokens.candidates[at]) {
        at = this.options.match(at);
      } else {
        placesInExtras.push(extras.length);
        extras.push(tokens.words[at]!);
        positionalTokens.push(at++);
      }
    }
    const taken = new Set(placesInExtras.slice(0, this.#allocateAt(positionalTokens)));
    let kept = 0;
    extras.forEach((word, place) => taken.has(place) || (extras[kept++] = word));
    extras.length = kept;
  }

  /**
   * Matches the command's own options and the positionals before `tail`, which is a passthrough list or a default
   * command. Returns the index at which the words of `tail` start.
   */
  upToTail(tail: ArgumentModel, limit: number): number {
    const { command, tokens } = this.options;
    const { words, candidates, terminator } = tokens;
    const count = (each: typeof fewestWords): number => this.#waiting.reduce((sum, { nargs }) => sum + each(nargs), 0);
    const [least, most] = [count(fewestWords), count(mostWords)];
    const isCommand = tail.action === 'command';
    const positionalTokens: number[] = [];
    let at = 0;
    while (at < Math.min(words.length, limit)) {
      const satisfied = positionalTokens.length >= least;
      if (candidates[at]) {
        if (satisfied && !isOwnOption(command, candidates[at])) break;
        at = this.options.match(at);
      } else if (at === terminator) {
        // A default command needs the `--`, which tells it that no options follow.
        if (!(satisfied && isCommand)) at++;
        if (satisfied) break;
      } else if (
        positionalTokens.length < most &&
        !(satisfied && isCommand && command.subcommandsByName.has(words[at]!))
      ) {
        positionalTokens.push(at++);
      } else {
        break;
      }
    }
    this.#allocateAt(positionalTokens);
    return at;
  }

  /** Gives the words at these indexes to the waiting positionals. Returns how many were taken. */
  #allocateAt(positions: readonly number[]): number {
    const { words, terminator } = this.options.tokens;
    const positionalTokens = {
      words: positions.map((at) => words[at]!),
      candidates: [],
      terminator: positions.indexOf(terminator),
    };
    return this.#positionals(positionalTokens, 0, positions);
  }

  /** Gives the words from `start` to the waiting positionals. Returns the index at which their words end. */
  #positionals(tokens: Tokens, start: number, onLine?: readonly number[]): number {
    if (this.#waiting.length === 0) return start;
    const ends = allocatePositionals(
      this.#waiting.map(({ nargs }) => nargs),
      tokens,
      start,
    );
    // Before an option, a positional that would get nothing keeps waiting for later words.
    if (tokens.candidates[ends.at(-1) ?? start]) {
      while (ends.length > 0 && ends.at(-1) === (ends.at(-2) ?? start)) ends.pop();
    }
    let at = start;
    ends.forEach((end, index) => {
      const argument = this.#waiting[index]!;
      const words = tokens.words.slice(at, end);
      const positions = onLine?.slice(at, end) ?? range(at, end);
      // A remainder keeps the `--`, and a subcommand needs one that comes after its name.
      const keepsTerminator = argument.nargs === '...' || (argument.nargs === 'A...' && tokens.terminator !== at);
      if (at <= tokens.terminator && tokens.terminator < end && !keepsTerminator) {
        for (const list of [words, positions]) list.splice(tokens.terminator - at, 1);
      }
      this.options.events.push({ argument, flag: undefined, words, positions });
      at = end;
    });
    this.#waiting = this.#waiting.slice(ends.length);
    return at;
  }
}

/**
 * Gives values to as many of the waiting positionals as the words from `start` allow. Each takes all that it may while
 * leaving enough for those after it. Returns the index at which each one's words end.
 *
 * It backtracks, but only by the few words that later positionals need, and never tries a dead end twice, so the time
 * stays linear in the number of words.
 */
export function allocatePositionals(waiting: readonly (Nargs | undefined)[], tokens: Tokens, start: number): number[] {
  for (let count = waiting.length; count > 0; count--) {
    const ends: number[] = [];
    const deadEnds = new Set<number>();
    const allocate = (index: number, at: number): boolean => {
      if (index === count) return true;
      const state = at * count + index;
      if (deadEnds.has(state)) return false;
      const nargs = waiting[index];
      for (let take = available(nargs, tokens, at); take >= fewestWords(nargs); take--) {
        // The `--` is not a value, and goes with the first positional that touches it.
        const end = at + take + (at <= tokens.terminator && tokens.terminator <= at + take ? 1 : 0);
        ends[index] = end;
        if (allocate(index + 1, end)) return true;
      }
      deadEnds.add(state);
      return false;
    };
    if (allocate(0, start)) return ends;
  }
  return [];
}

/** Counts the words that a positional could take, starting at `at`. */
function available(nargs: Nargs | undefined, { words, candidates, terminator }: Tokens, at: number): number {
  if (nargs === '...' || (nargs === 'A...' && !candidates[at])) return words.length - at - (terminator >= at ? 1 : 0);
  const most = mostWords(nargs);
  let count = 0;
  for (let index = at; index < words.length && count < most && !candidates[index]; index++) {
    if (index !== terminator) count++;
  }
  return count;
}
