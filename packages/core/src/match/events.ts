// What the matcher returns: which words went to which argument, and what was wrong.
import type { ErrorInfo } from '../model/error-info.js';
import type { ArgumentModel } from '../model/records.js';

/** One use of an argument, with the words that are its values. */
export interface Match {
  readonly argument: ArgumentModel;
  readonly flag: string | undefined;
  readonly words: readonly string[];
  /** The index of the flag among its command's words. */
  readonly flagAt?: number;
  /** The index of each value among its command's words. To save time, it is empty for an option that has no `onMatch`. */
  readonly positions: readonly number[];
  /** The value is in the flag's own word, as in `--x=1`. */
  readonly attached?: boolean;
  /** This use turns the option off: `--no-x`, `--x=false`. */
  readonly off?: boolean;
}

/** An error that the matcher found. */
export interface MatchError extends ErrorInfo {
  /** The flags earlier in the same cluster, which the error keeps from taking effect. */
  readonly voided?: readonly Match[];
}

/** A word that looks like an option, and that the command does not have. */
export interface UnknownOption {
  /** The word, or the part of a cluster from its first unknown flag: `-x5` of `-vx5`. */
  readonly word: string;
  /** All of the command's words, and the index of this one among them. */
  readonly words: readonly string[];
  readonly at: number;
}

export interface Matching {
  /** The matches and errors, in the order they take effect, so that `--help` acts before a later error is reported. */
  readonly events: readonly (Match | MatchError)[];
  /** The words that no argument took, unknown options among them. */
  readonly extras: readonly string[];
  readonly unknown: readonly UnknownOption[];
}

/** Whether a word can be a further value of an option that takes any number. */
export type Accepts = (argument: ArgumentModel, word: string) => boolean;

export function isMatch(event: Match | MatchError): event is Match {
  return 'words' in event;
}

export function range(start: number, end: number): number[] {
  const positions: number[] = [];
  for (let at = start; at < end; at++) positions.push(at);
  return positions;
}

/**
 * Gives the match that chooses a subcommand. Its words start with the command's name, unless they are a default
 * command's.
 */
export function choiceIn({ events }: Matching): Match | undefined {
  return events.find((event): event is Match => isMatch(event) && event.argument.action === 'command');
}
