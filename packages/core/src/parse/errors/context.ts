// The part of a parse's state that errors are made from. It is read-only, and lets this folder stand below the stages.
import type { Matching, UnknownOption } from '../../match/events.js';
import type { HookContext } from '../../model/context.js';
import type { CommandModel } from '../../model/records.js';

export interface ErrorContext {
  readonly root: CommandModel;
  /** The innermost command reached. */
  readonly innermost: CommandModel;
  /** The command whose arguments are being worked on, and whose usage line goes with an error. */
  readonly current: CommandModel;
  /** The match of each command on the command line, the outermost first. */
  readonly matches: ReadonlyMap<CommandModel, CommandMatch>;
  readonly context: HookContext;
  /** The texts that secret arguments were given. */
  readonly secrets: readonly string[];
  readonly droppedLines: readonly DroppedLine[];
  /** More names to suggest for a misspelt command, such as a plugin's aliases. */
  readonly commandNames?: readonly string[];
}

/** One command's words, and how they were matched. */
export interface CommandMatch extends Matching {
  readonly words: readonly string[];
  /** The index of the first word on the whole command line. */
  readonly offset: number;
  /** A positional or surplus word that would be a flag with ASCII dashes. */
  readonly longDash: UnknownOption | undefined;
}

/** A blank line at the end of an argument file. */
export interface DroppedLine {
  readonly path: string;
  readonly number: number;
  readonly text: string;
  /** The last option before it, as it was written. */
  readonly option: string;
}
