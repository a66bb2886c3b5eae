import type { Added } from '../added.js';
import type { ArgumentErrorDetails } from '../errors/classes.js';
import type { WholeIo } from '../io/io.js';
import type { Candidate } from './completion.js';
import type { Command } from './definitions.js';
import type { CommandDescription } from './description.js';
import type { ParseValues } from './value-api.js';

/** The answer to a TAB. Each candidate completes the word as `lead + value`. */
export interface Completion {
  /** The start of the word that stays as it is, such as `--color=`. */
  readonly lead: string;
  readonly candidates: readonly Candidate[];
}

/** Given to every hook, action and handler. One object serves a whole parse, so it can key a `WeakMap`. */
export interface HookContext extends Added<ContextServices> {
  /** The definitions of the innermost command that the parse has reached. */
  readonly parser: Command;
  readonly commandPath: readonly string[];
  /** The values so far. */
  readonly args: Readonly<Record<string, unknown>>;
  readonly io: WholeIo;
  /** Whether a promise would be awaited: true under `run()` and the `…Async` calls. */
  readonly async: boolean;
  /** Ends the parse with a usage error. `details` become its fields. */
  fail(message: string, details?: Omit<ArgumentErrorDetails, 'commandPath'>): never;
  /** Ends the parse early, as `--help` does. */
  finish(result?: { stdout?: string; stderr?: string; exitCode?: number }): never;
  /** Asks the `complete` hooks about `word`, typed after `words`. Gives a promise only if one of them does. */
  complete(words: readonly string[], word: string): Completion | Promise<Completion>;
}

interface ContextServices {
  /** Aborted when `run()` gives up on the handler: on a signal under `handleSignals`, or when standard output is lost. */
  readonly signal: AbortSignal;
  readonly values: ParseValues;
  /** The command that a path of names or aliases leads to from the program. A promise only if a builder gives one. */
  commandAt(path: readonly string[]): Command | Promise<Command>;
  /** The help of that command. A promise only if a builder or a hook gives one. */
  formatHelp(path: readonly string[]): string | Promise<string>;
  /** The whole tree of commands, as plain data. */
  describe(): Promise<CommandDescription>;
}
