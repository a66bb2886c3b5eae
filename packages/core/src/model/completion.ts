// The types of tab completion: what is asked, and what a completer answers.
import type { Awaitable } from '../steps.js';
import type { Argument } from './definitions.js';

/** One suggestion for tab completion. */
export interface Candidate {
  /** The whole text to complete to. */
  readonly value: string;
  /** Shown beside the value, by shells that can. */
  readonly description?: string;
  /** More is to be typed in the same word, as after `KEY=`, so no space follows. Default `false`. */
  readonly partial?: boolean;
}

/**
 * What a completer returns. Candidates need not be filtered: those that do not start with the prefix are dropped. A
 * dict's key gets its `=` added, and a list's separator is escaped.
 */
export type Candidates = Iterable<string | Candidate>;

/** Describes the word that is being completed. */
export interface CompletionRequest {
  /** The part to complete: the word under the cursor, after any `--option=`, earlier list items and `KEY=`. */
  readonly prefix: string;
  /** The argument that would receive this word. `undefined` for a flag, or the name of an `@file`. */
  readonly argument: Argument | undefined;
  /** For a dict: the key, once it has been typed. `undefined` while the key itself is being completed. */
  readonly key: string | undefined;
  /** Where an option can be typed: the flags that help shows, except those that an exclusive group rules out. */
  readonly flags: ReadonlyMap<string, Argument>;
  /** The word starts with one of `fromfilePrefixChars`, so `prefix` is the start of a file's name. */
  readonly isArgumentFile?: boolean;
  /** The values typed so far. Only built-in types are converted, since other converters may have side effects. */
  readonly args: Readonly<Record<string, unknown>>;
  /** The words before the one under the cursor. */
  readonly words: readonly string[];
}

/** Suggests an argument's values for tab completion: file names, folder names, or what a function returns. */
export type Completer =
  | 'files'
  | 'directories'
  | ((prefix: string, args: CompletionRequest['args'], request: CompletionRequest) => Awaitable<Candidates>);
