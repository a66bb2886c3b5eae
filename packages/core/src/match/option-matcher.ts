// Matches one option, or one cluster of short options, with its values.
import { booleanOf } from '../model/builtin-specs.js';
import { fewestWords, mostWords, type Nargs } from '../model/nargs.js';
import type { ErrorInfo } from '../model/error-info.js';
import { isNegative } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { type Accepts, type Match, type MatchError, range, type UnknownOption } from './events.js';
import { isOwnOption, nargsOfFlag, nextInCluster } from './syntax.js';
import type { FlagCandidate, Tokens } from './tokens.js';

/** A dict takes further words only while they hold an `=`, and any other list while its spec accepts them. */
export const acceptedBySpec: Accepts = ({ action, spec }, word) =>
  action === 'dict' ? word.includes('=') : (spec.accepts?.(word) ?? true);

/** Marks a placeholder for a word that a plugin has consumed. No real word can hold a NUL. */
export const CONSUMED = '\0taken';

const NONE: readonly never[] = [];

export class OptionMatcher {
  readonly events: (Match | MatchError)[] = [];
  readonly extras: string[] = [];
  readonly unknown: UnknownOption[] = [];

  constructor(
    readonly command: CommandModel,
    readonly tokens: Tokens,
    readonly accepts: Accepts,
  ) {}

  /** Matches the option, or cluster of options, at `at`. Returns where its values end. */
  match(at: number): number {
    const candidates = this.tokens.candidates[at]!;
    if (candidates.length === 1) return this.#cluster(candidates[0]!, at);
    const text = this.tokens.words[at]!;
    if (candidates.length > 0)
      this.events.push({ code: 'ambiguous-option', text, candidates: candidates.map(({ flag }) => flag) });
    else if (!text.endsWith(CONSUMED)) this.#addUnknown(text, at);
    return at + 1;
  }

  /** Matches each flag of a word such as `-xvf`, the last with its values. */
  #cluster(candidate: FlagCandidate, at: number): number {
    const { flags } = this.command;
    const firstEvent = this.events.length;
    for (let next; candidate.rest && (next = nextInCluster(this.command, candidate)); candidate = next) {
      this.#found(flags.get(candidate.flag)!, candidate.flag, NONE, at, at);
      if (flags.has(next.flag)) continue;
      this.#addUnknown(candidate.flag[0]! + candidate.rest!, at);
      return at + 1;
    }
    const end =
      candidate.rest === undefined ? this.#withNextWords(candidate.flag, at + 1) : this.#withRest(candidate, at);
    if (typeof end === 'number') return end;
    // An error voids the whole word: `-hx=` is an error, not a call for help.
    this.events.push({ ...end, voided: this.events.splice(firstEvent) as Match[] });
    return at + 1;
  }

  #addUnknown(word: string, at: number): void {
    this.extras.push(word);
    this.unknown.push({ word, words: this.tokens.words, at });
  }

  /** Matches an option whose value is in its own word: `--x=v` or `-xv`. */
  #withRest({ flag, rest = '', equals }: FlagCandidate, at: number): number | ErrorInfo {
    const argument = this.command.flags.get(flag)!;
    const nargs = nargsOfFlag(argument, flag);
    if (fewestWords(nargs) > 1) return { code: 'missing-value', argument };
    if (nargs !== 0) {
      this.#found(argument, flag, [rest], at, at);
      return at + 1;
    }
    const on = equals && argument.isSwitch && !isNegative(argument, flag) ? booleanOf(rest) : undefined;
    if (on === undefined) return { code: 'unexpected-value', argument, flag: equals ? flag : undefined, text: rest };
    this.events.push({ argument, flag, flagAt: at, words: [rest], positions: [at], attached: true, off: !on });
    return at + 1;
  }

  /** Matches an option whose values, if any, are the words from `start`. */
  #withNextWords(flag: string, start: number): number | ErrorInfo {
    const { words, candidates } = this.tokens;
    const argument = this.command.flags.get(flag)!;
    const isValue = words[start] === 'true' || words[start] === 'false';
    if (isValue && this.command.flagValues && argument.isSwitch && !isNegative(argument, flag)) {
      const off = words[start] === 'false';
      this.events.push({ argument, flag, flagAt: start - 1, words: [words[start]!], positions: [start], off });
      return start + 1;
    }
    const nargs = argument.options.requireEquals ? 0 : nargsOfFlag(argument, flag);
    const least = fewestWords(nargs);
    const end = this.#endOfValues(argument, nargs, least, start);
    if (end - start < least) {
      return { code: 'missing-value', argument, flag, text: candidates[end] ? words[end] : undefined };
    }
    this.#found(argument, flag, end > start ? words.slice(start, end) : NONE, start - 1, start);
    return end;
  }

  #found(argument: ArgumentModel, flag: string, words: readonly string[], flagAt: number, start: number): void {
    const { action, nargs, options } = argument;
    const last = this.events.at(-1) as Partial<Match> | undefined;
    // For a list, `--x a --x b` means `--x a b`, and one long match is much quicker to store than thousands of short
    // ones.
    const isPlainList = action === 'extend' && nargs !== 'A...' && !options.onMatch && !this.command.choice;
    if (isPlainList && last?.flag === flag && last.words?.length && words.length > 0) {
      for (let index = 0; index < words.length; index++) (last.words as string[]).push(words[index]!);
    } else {
      const positions = options.onMatch ? range(start, start + words.length) : NONE;
      const attached = words.length > 0 && start === flagAt;
      this.events.push({ argument, flag, flagAt, words, positions, attached, off: isNegative(argument, flag) });
    }
  }

  /** Gives the index after an option's last value. */
  #endOfValues(argument: ArgumentModel, nargs: Nargs | undefined, least: number, start: number): number {
    const { words, candidates, terminator } = this.tokens;
    const limit = Math.min(start + mostWords(nargs), terminator >= start ? terminator : words.length);
    if (nargs === '...' || (nargs === 'A...' && !candidates[start])) return limit;
    let end = start;
    // A fixed number of values may include words that look like options, but not the command's own options.
    if (typeof nargs === 'number') {
      while (end < limit && (argument.options.allowDash || !isOwnOption(this.command, candidates[end]))) end++;
      return end;
    }
    // A dict's first word needs no `=` if there is a `const` to go with it.
    const free = argument.action === 'dict' && argument.const !== undefined ? 1 : least;
    while (end < limit && !candidates[end] && (end - start < free || this.accepts(argument, words[end]!))) end++;
    return end;
  }
}
