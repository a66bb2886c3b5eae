// The object that hooks, actions and handlers get, through which they see the parse and act on it.
import type { Added } from '../added.js';
import type { ArgumentErrorDetails, CliError } from '../errors/classes.js';
import type { WholeIo } from '../io/io.js';
import type { MessageValues } from '../text/template.js';
import type { Candidate } from './completion.js';
import type { Command } from './definitions.js';
import type { CommandDescription } from './description.js';
import type { ParseValues } from './value-api.js';

/** The answer to a TAB. Each candidate completes the word as `lead + value`. */
export interface Completion {
  /** The start of the word that stays as it is, such as `--color=`. */
  readonly lead: string;
  /** What could follow `lead`. */
  readonly candidates: readonly Candidate[];
}

/** The second parameter of `fail`. */
interface FailDetails extends Omit<ArgumentErrorDetails, 'commandPath'> {
  /** Makes the message an English template, which is translated and filled in with these values. */
  values?: MessageValues;
}

/** What `finish` prints, and how the program ends. */
interface FinishResult {
  /** Text for standard output. */
  stdout?: string;
  /** Text for standard error. */
  stderr?: string;
  /** The exit code. Default 0. */
  exitCode?: number;
}

/** The last parameter of every hook, action and handler. Its functions work when they are destructured. */
export interface HookContext extends Added<ContextServices> {
  /** The definitions of the innermost command that the parse has reached. `parser.parent` leads up to the program. */
  readonly parser: Command;
  /** The names that lead to that command, such as `['remote', 'add']`. Empty for the program itself. */
  readonly commandPath: readonly string[];
  /** The values parsed so far. */
  readonly args: Readonly<Record<string, unknown>>;
  /** The environment, streams and exit code of this call. Use it instead of `process`, so that tests can replace it. */
  readonly io: WholeIo;
  /** Whether a promise would be awaited: true under `run()` and the `…Async` calls. */
  readonly async: boolean;
  /**
   * Ends the parse or the handler with a usage error, which is printed below the usage line. `details` become its fields.
   * @example
   * ```ts
   * context.fail('--start must be before --end');
   * ```
   */
  fail(message: string, details?: FailDetails): never;
  /** Prints what it is given and ends the parse early, as `--help` does. */
  finish(result?: FinishResult): never;
  /** Asks the `complete` hooks about `word`, typed after `words`. Gives a promise only if one of them does. */
  complete(words: readonly string[], word: string): Completion | Promise<Completion>;
}

/** The members that the core's contexts always have, and that one made by hand for a test may leave out. */
interface ContextServices {
  /** Aborted when `run()` gives up on the handler: on a signal under `handleSignals`, or when standard output is lost. */
  readonly signal: AbortSignal;
  /** Lets a plugin inspect and change the values of the parse. */
  readonly values: ParseValues;
  /**
   * The key for a `WeakMap` of state that lasts for one call. It is the same object in every context of that call, also
   * in custom actions and in the hooks that `formatHelp`, `describe` and `complete` reach, whose contexts are their own.
   */
  readonly key: object;
  /** Gives the command that a path of names or aliases leads to from the program. A promise only if a builder gives one. */
  commandAt(path: readonly string[]): Command | Promise<Command>;
  /** Gives the help of the command at a path of names. A promise only if a builder or a hook gives one. */
  formatHelp(path: readonly string[]): string | Promise<string>;
  /** Gives the whole tree of commands, as plain data. It runs every builder. */
  describe(): Promise<CommandDescription>;
  /**
   * Gives the values on the whole command line, as far as they can be read past any error, so that a hook can honour an
   * option such as `--json` that the parse never reached. It has no side effects, applies no defaults, and converts only
   * built-in types: any other value is its text.
   * @example
   * ```ts
   * const wantsJson = context.peek()['json'] === true;
   * ```
   */
  peek(): Readonly<Record<string, unknown>>;
  /**
   * Prints `prog: warning: message` to standard error, through the `formatWarning` hooks. Each distinct warning is printed
   * once in a call. With `values`, the message is an English template, as for `translate`. It gives a promise only if a
   * hook does.
   * @example
   * ```ts
   * context.warn('the cache is out of date');
   * ```
   */
  warn(message: string, values?: MessageValues): void | Promise<void>;
  /**
   * Prints an error through the `formatError` hooks and carries on, for a failure that cannot be thrown. It leaves the
   * exit code alone, and gives a promise only if a hook does.
   */
  report(error: CliError): void | Promise<void>;
  /**
   * Gives an English text in the user's language, with its placeholders filled in. Without a `translate` hook that knows
   * the text, it stays English. Pass what a user typed as a value, never as a part of the text.
   * @example
   * ```ts
   * context.translate('cannot reach {host}', { host: 'example.com' });
   * ```
   */
  translate(text: string, values?: MessageValues): string;
}
