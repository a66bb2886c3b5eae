// The matcher: gives each word to an argument, by argparse's rules. It converts nothing and has no effects,
// so parsing and completion can both use it.
import { fewestWords, mostWords } from '../model/nargs.js';
import type { Problem } from '../model/problem.js';
import { isShown, spareChoice, takesTheRest } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { share } from './share.js';
import { type Reading, type Syntax, tokenize, type Tokens } from './tokens.js';

export interface Match {
  readonly argument: ArgumentModel;
  readonly flag: string | undefined;
  readonly words: readonly string[];
}

export interface Matching {
  /** In the order they take effect, so that `--help` acts before a later mistake is reported. */
  readonly events: readonly (Match | Problem)[];
  /** The words that no argument took. */
  readonly extras: readonly string[];
}

/** Whether a word can be a further value of an option that takes any number. */
export type Accepts = (argument: ArgumentModel, word: string) => boolean;

export const acceptedBySpec: Accepts = ({ action, spec }, word) =>
  action === 'dict' ? word.includes('=') : (spec.accepts?.(word) ?? true);

export function syntaxOf({ prefixChars, flags, options }: CommandModel): Syntax {
  return {
    prefixChars,
    flags,
    allowAbbrev: options.allowAbbrev ?? true,
    yields(flag) {
      const argument = flags.get(flag)!;
      return argument.options.yieldAbbrev ?? (argument.plugin !== undefined || !isShown(argument, flag));
    },
  };
}

export function matchWords(command: CommandModel, words: readonly string[], accepts = acceptedBySpec): Matching {
  const spare = command.subcommandsByName.has(words[0]!) && spareChoice(command);
  if (spare) return { events: [{ argument: spare, flag: undefined, words }], extras: [] };
  const tokens = tokenize(words, syntaxOf(command));
  const matcher = new Matcher(command, tokens, accepts);
  const intermixed = command.options.intermixed ?? !command.arguments.some(takesTheRest);
  return intermixed ? matcher.optionsFirst() : matcher.leftToRight();
}

const NO_WORDS: readonly string[] = [];

class Matcher {
  readonly #events: (Match | Problem)[] = [];
  readonly #extras: string[] = [];
  readonly #command: CommandModel;
  readonly #tokens: Tokens;
  readonly #accepts: Accepts;
  #waiting: ArgumentModel[];

  constructor(command: CommandModel, tokens: Tokens, accepts: Accepts) {
    this.#command = command;
    this.#tokens = tokens;
    this.#accepts = accepts;
    this.#waiting = command.arguments.filter(({ flags }) => flags.length === 0);
  }

  /** Each run of words between options goes to the positionals that are still waiting. */
  leftToRight(): Matching {
    const { words, readings } = this.#tokens;
    for (let at = 0; at < words.length;) {
      if (readings[at]) {
        at = this.#option(at);
      } else {
        at = this.#positionals(this.#tokens, at);
        while (at < words.length && !readings[at]) this.#extras.push(words[at++]!);
      }
    }
    this.#positionals(this.#tokens, words.length);
    return { events: this.#events, extras: this.#extras };
  }

  /** The options are taken out, and the positionals share all other words as one run. */
  optionsFirst(): Matching {
    const { words, readings } = this.#tokens;
    const loose: string[] = [];
    const placesInExtras: number[] = [];
    let terminator = -1;
    for (let at = 0; at < words.length;) {
      if (readings[at]) {
        at = this.#option(at);
      } else {
        if (at === this.#tokens.terminator) terminator = loose.length;
        placesInExtras.push(this.#extras.length);
        this.#extras.push(words[at]!);
        loose.push(words[at++]!);
      }
    }
    const taken = this.#positionals({ words: loose, readings: [], terminator }, 0);
    let passed = 0;
    const extras = this.#extras.filter((_, place) => {
      const wasTaken = passed < taken && placesInExtras[passed] === place;
      if (wasTaken) passed++;
      return !wasTaken;
    });
    return { events: this.#events, extras };
  }

  /** Serves the waiting positionals from `start`. Returns where their words end. */
  #positionals(tokens: Tokens, start: number): number {
    if (this.#waiting.length === 0) return start;
    const ends = share(
      this.#waiting.map(({ nargs }) => nargs),
      tokens,
      start,
    );
    // Before an option, a positional that would get nothing keeps waiting for later words.
    if (tokens.readings[ends.at(-1) ?? start]) {
      while (ends.length > 0 && ends.at(-1) === (ends.at(-2) ?? start)) ends.pop();
    }
    let at = start;
    ends.forEach((end, index) => {
      const argument = this.#waiting[index]!;
      const words = tokens.words.slice(at, end);
      // A remainder keeps the `--`, and a subcommand needs one that comes after its name.
      const keepsTerminator = argument.nargs === '...' || (argument.nargs === 'A...' && tokens.terminator !== at);
      if (at <= tokens.terminator && tokens.terminator < end && !keepsTerminator)
        words.splice(tokens.terminator - at, 1);
      this.#events.push({ argument, flag: undefined, words });
      at = end;
    });
    this.#waiting = this.#waiting.slice(ends.length);
    return at;
  }

  /** Matches the option, or cluster of options, at `at`. Returns where its values end. */
  #option(at: number): number {
    const text = this.#tokens.words[at]!;
    const readings = this.#tokens.readings[at]!;
    if (readings.length === 1) return this.#cluster(readings[0]!, at + 1);
    if (readings.length === 0) this.#extras.push(text);
    else this.#events.push({ code: 'ambiguous-option', text, candidates: readings.map(({ flag }) => flag) });
    return at + 1;
  }

  #cluster({ flag, rest, equals }: Reading, next: number): number {
    const { flags, prefixChars } = this.#command;
    const firstEvent = this.#events.length;
    while (rest !== undefined) {
      const argument = flags.get(flag)!;
      if (fewestWords(argument.nargs) > 1) return this.#refuse(firstEvent, next, { code: 'missing-value', argument });
      if (argument.nargs !== 0) {
        this.#found(argument, flag, [rest]);
        return next;
      }
      if (equals || rest === '' || prefixChars.includes(flag[1]!) || prefixChars.includes(rest[0]!)) {
        return this.#refuse(firstEvent, next, { code: 'unexpected-value', argument, text: rest });
      }
      this.#events.push({ argument, flag, words: NO_WORDS });
      flag = flag[0]! + rest[0]!;
      if (!flags.has(flag)) {
        this.#extras.push(flag[0]! + rest);
        return next;
      }
      equals = rest[1] === '=';
      rest = rest.length > 1 ? rest.slice(equals ? 2 : 1) : undefined;
    }

    const argument = flags.get(flag)!;
    const { words, readings } = this.#tokens;
    const end = this.#endOfValues(argument, next);
    if (end - next < fewestWords(argument.nargs)) {
      return this.#refuse(firstEvent, next, {
        code: 'missing-value',
        argument,
        flag,
        text: readings[end] ? words[end] : undefined,
      });
    }
    this.#found(argument, flag, end > next ? words.slice(next, end) : NO_WORDS);
    return end;
  }

  /** One mistake voids the whole word: `-hx=` is an error, not a call for help. */
  #refuse(firstEvent: number, next: number, problem: Problem): number {
    this.#events.length = firstEvent;
    this.#events.push(problem);
    return next;
  }

  #found(argument: ArgumentModel, flag: string, words: readonly string[]): void {
    const last = this.#events.at(-1) as Partial<Match> | undefined;
    // To a list, `--x a --x b` is `--x a b`, and one long match is much quicker to store than thousands of short ones.
    const isPlainList = argument.action === 'extend' && argument.nargs !== 'A...' && !argument.options.onMatch;
    const continues = isPlainList && last?.flag === flag && last.words?.length && words.length > 0;
    if (!continues) this.#events.push({ argument, flag, words });
    else for (let index = 0; index < words.length; index++) (last.words as string[]).push(words[index]!);
  }

  #endOfValues(argument: ArgumentModel, start: number): number {
    const { words, readings, terminator } = this.#tokens;
    const { nargs } = argument;
    const limit = Math.min(start + mostWords(nargs), terminator >= start ? terminator : words.length);
    // These take whatever comes, even words that look like options.
    if (typeof nargs === 'number' || nargs === '...' || (nargs === 'A...' && !readings[start])) return limit;
    const least = fewestWords(nargs);
    let end = start;
    while (end < limit && !readings[end] && (end - start < least || this.#accepts(argument, words[end]!))) end++;
    return end;
  }
}
