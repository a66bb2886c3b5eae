import type { Matching } from '../../match/events.js';
import type { HookContext } from '../../model/context.js';
import type { CommandModel } from '../../model/records.js';

/** How far a parse has come: all that hints, and the hiding of secrets, need to know of it. */
export interface ErrorContext {
  readonly root: CommandModel;
  /** The innermost command reached. */
  readonly innermost: CommandModel;
  /** The command whose arguments are being worked on, and whose usage goes with an error. */
  readonly current: CommandModel;
  /** The words of each command reached, and how they were matched. */
  readonly matches: ReadonlyMap<CommandModel, CommandMatch>;
  readonly context: HookContext;
  /** The texts that secret arguments were given. */
  readonly secrets: readonly string[];
  /** For a command that was given a word which names none of its subcommands: the names that plugins accept there. */
  readonly commandNames: ReadonlyMap<CommandModel, readonly string[]>;
  readonly droppedLines: readonly DroppedLine[];
}

/** A blank line at the end of an argument file. */
export interface DroppedLine {
  readonly path: string;
  readonly number: number;
  readonly text: string;
  /** The last option before it, as it was written. */
  readonly option: string;
}

export interface CommandMatch extends Matching {
  readonly words: readonly string[];
  /** Where its first word stands on the whole line. */
  readonly offset: number;
}
